import { parseNumber } from "../tables/parse-number.ts";
import type { Source } from "./format.ts";
import { Numbers } from "./numbers.ts";

/** The two counts that start most scheduling files, on one line or two. */
export interface Size {
  jobs: number;
  /** The number of machines or, in a hybrid flow shop, stages. */
  machines: number;
}

/** Rows of equal width. */
export type Block = readonly [rows: number, width: number];

/** The size that a file announces, and the number of lines that this takes. It reports nothing. */
export function peekSize(numbers: Numbers): Size & { headerLines: number } | undefined {
  const headerLines = numbers.words(numbers.lines[0]).length === 1 ? 2 : 1;
  const counts = numbers.lines.slice(0, headerLines).flatMap((line) => numbers.words(line)).map(parseNumber);
  if (counts.length === 2 && counts.every(Number.isFinite)) {
    return { jobs: counts[0], machines: counts[1], headerLines };
  }
}

/** The fit of a file that has its size and then these blocks: roughly the share of rows that are as expected. */
export function gridFit(source: Source, blocksOf: (size: Size) => readonly Block[]): number {
  const numbers = new Numbers(source);
  const size = peekSize(numbers);
  if (!size) return 0;
  const body = numbers.lines.slice(size.headerLines);
  let [start, matches] = [0, 0];
  for (const [rows, width] of blocksOf(size)) {
    matches += body.slice(start, start += rows).filter((line) => numbers.words(line).length === width).length;
  }
  // The size alone counts a little, so that a file with nothing else gets a message about what it lacks.
  return (matches + Number(start === body.length) + 0.1) / (body.length + 1 + 0.1);
}

/** Whether a file has exactly this shape: the size and `extras` more numbers on one line, then one block. */
export function hasLongHeader(source: Source, extras: number, blockOf: (size: Size) => Block): boolean {
  const numbers = new Numbers(source);
  const [header, ...body] = numbers.lines;
  const [jobs, machines, ...rest] = numbers.words(header).map(parseNumber);
  const [rows, width] = blockOf({ jobs, machines });
  return rest.length === extras && body.length === rows && body.every((line) => numbers.words(line).length === width);
}

/** Reads the size, and refuses one past the limits before anything is allocated. */
export function readSize(numbers: Numbers): Size {
  const jobs = numbers.count("the number of jobs");
  numbers.report.checkLimits(numbers.place, { job: jobs });
  const machines = numbers.count("the number of machines or stages");
  checkSize(numbers, { jobs, machines });
  return { jobs, machines };
}

/** Refuses a size that is past the limits. */
export function checkSize({ report, place }: Numbers, { jobs, machines }: Size): void {
  report.checkLimits(place, { job: jobs, stage: machines, operation: jobs * machines });
}

/** Reads times, by job and machine, from a row for each job, machine or stage. */
export function readTimes(numbers: Numbers, { jobs, machines }: Size, rowFor: "job" | "machine" | "stage"): number[][] {
  const [rows, width] = rowFor === "job" ? [jobs, machines] : [machines, jobs];
  const read = Array.from({ length: rows }, (_, row) => numbers.row(width, `the times of ${rowFor} ${row + 1}`));
  return rowFor === "job" ? read : read[0].map((_, job) => read.map((row) => row[job]));
}
