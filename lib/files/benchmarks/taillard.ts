import type { Line } from "../tables/lines.ts";
import type { Problem } from "../../search/interfaces.ts";
import { TAILLARD_INSTANCES } from "../../shops/generators/taillard.ts";
import type { Format, Instance, Source } from "./format.ts";
import { hasLongHeader, readSize, readTimes } from "./grid.ts";
import { numbersBelow } from "./numbers.ts";
import { flowShopOf } from "./time-matrices.ts";

const HEADING = /^number of jobs\W+number of machines\W+initial seed/i;
/** This also matches the headings of Taillard's job shops and open shops. */
const ANY_HEADING = /^(number|nb) of jobs\W+(number|nb) of machines\W+(initial|time) seed/i;
const TIMES_HEADING = /^processing times/i;
const SEED_AND_BOUNDS = 3;

/** Taillard's own files: a heading; jobs, machines, seed and two bounds; a heading; one row per machine. */
export const taillard: Format = { description: "one of Taillard's own flow shop files", fit, read };

/** Many copies have lost their headings. */
function fit(source: Source): number {
  if (HEADING.test(source.lines[0].text)) return 1;
  const lines = withoutHeadings(source);
  if (lines.length === 0) return 0;
  return Number(hasLongHeader({ ...source, lines }, SEED_AND_BOUNDS, ({ jobs, machines }) => [machines, jobs]));
}

function withoutHeadings({ lines }: Source): Line[] {
  return lines.filter(({ text }) => !HEADING.test(text) && !TIMES_HEADING.test(text));
}

function read(source: Source): Problem {
  const numbers = numbersBelow(source.lines[0], { ...source, lines: withoutHeadings(source) });
  const size = readSize(numbers);
  // The bounds date from 1993, so the kit's own table is used instead.
  numbers.take(SEED_AND_BOUNDS, "the seed and the two bounds");
  const times = readTimes(numbers, size, "machine");
  numbers.finish();
  return flowShopOf(times, source);
}

/** The instances in such a file, of which there are usually ten. The published ones are named by size and seed. */
export function taillardInstances(lines: readonly Line[]): Instance[] {
  const starts = lines.flatMap(({ text }, at) => ANY_HEADING.test(text) ? [at] : []);
  // Rows of numbers above the first heading are an instance that has lost its own.
  if (lines.slice(0, starts[0] ?? 0).filter(({ text }) => /^[\d\s]+$/.test(text)).length > 1) starts.unshift(0);
  return starts.map((start, index) => {
    const [jobs, machines, seed] = (lines[start + 1]?.text ?? "").split(/\D+/).map(Number);
    const published = TAILLARD_INSTANCES.find(({ settings }) =>
      settings.jobs === jobs && settings.machines === machines && settings.seed === seed
    );
    return {
      name: HEADING.test(lines[start].text) ? published?.name : undefined,
      lines: lines.slice(start, starts[index + 1]),
    };
  });
}
