import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { openingOf, readLines } from "../../io/lines.ts";
import { readText } from "../../io/read-text.ts";
import { Report } from "../../io/report.ts";
import { FORMATS } from "./catalogue.ts";
import type { ProblemWithSource, ReadProblemOptions, Source } from "./format.ts";
import { pickInstance } from "./pick-instance.ts";

/** Reads the problem in a file, in the given format or the one that fits best. */
export async function readFile(path: string, { format, instance }: ReadProblemOptions): Promise<ProblemWithSource> {
  if (format !== undefined) lookUp(FORMATS, format, "format");
  const report = new Report();
  const file = await readText(path, report);
  const lines = readLines(file, report).filter(({ text }) => text[0] !== "#");
  const picked = pickInstance(lines, { path, instance, report });
  const source: Source = { file, opening: openingOf(file), ...picked, formatGiven: format !== undefined, report };
  const { name, fit } = format === undefined ? detect(source) : { name: format, fit: 1 };
  try {
    const problem = FORMATS[name].read(source);
    report.check();
    return Object.assign(problem, { format: name, warnings: report.warnings, files: [path] });
  } catch (error) {
    if (fit === 1 || !(error instanceof InputError)) throw error;
    const guess = `The file was read as ${FORMATS[name].description}. If it is something else, give --format`;
    throw new InputError(`${error.message}\n${guess}: ${Object.keys(FORMATS).join(", ")}.`);
  }
}

function detect(source: Source): { name: string; fit: number } {
  const { file, lines, report } = source;
  const fits = Object.entries(FORMATS).map(([name, format]) => ({ name, fit: format.fit(source) }));
  const exact = fits.filter(({ fit }) => fit === 1).map(({ name }) => name);
  if (exact.length > 1) {
    report.fail(file, `the file fits several formats. Choose one with --format:${choices(exact)}`);
  }
  const best = fits.reduce((best, other) => other.fit > best.fit ? other : best);
  if (best.fit > 0) return best;
  const error = `no known format starts with ${show(lines[0].text)}.`;
  const remedy = "A shop's table needs a header, and a bare matrix needs its size above it. The values of --format:";
  return report.fail(lines[0], `${error} ${remedy}${choices(Object.keys(FORMATS))}`);
}

function choices(names: readonly string[]): string {
  const width = Math.max(...names.map(({ length }) => length));
  return names.map((name) => `\n  ${name.padEnd(width)}  ${FORMATS[name].description}`).join("");
}
