import { parse } from "node:path";
import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { openingOf, readLines } from "../tables/lines.ts";
import type { TextFile } from "../tables/read-text.ts";
import { Report } from "../tables/report.ts";
import { chooseSheet, readSheets } from "../tables/sheets.ts";
import { splitRows } from "../tables/split-rows.ts";
import type { Table } from "../tables/table.ts";
import { transposed } from "../tables/transpose.ts";
import { openShopTable, shopFromTables } from "../shops/read-tables.ts";
import { tablesInWorkbook } from "../shops/shop-tables.ts";
import { flexibleFlowShop } from "../../shops/kinds/flexible-flow-shop.ts";
import { FORMATS } from "./catalogue.ts";
import { type ProblemWithSource, type ReadProblemOptions, type Source, UNLABELLED } from "./format.ts";
import { splitJobSection } from "./job-section.ts";
import { instancesIn, pickInstance } from "./pick-instance.ts";

/** Reads the problem in a file, in the given format or the one that fits best. */
export async function readFile(path: string, options: ReadProblemOptions): Promise<ProblemWithSource> {
  const { format, sheet, transpose } = options;
  if (format !== undefined) lookUp(FORMATS, format, "format");
  const report = new Report();
  const about = { warnings: report.warnings, files: [path] };
  const sheets = await readSheets(path, report);
  const tables = (format ?? "shop") === "shop" && tablesInWorkbook(sheets, { path, sheet, transpose, report });
  if (tables) {
    const problem = flexibleFlowShop(shopFromTables(tables, report), { name: parse(path).name });
    return Object.assign(problem, { format: "shop", ...about });
  }
  const file = chooseSheet(sheets, { path, sheet, fit: (file) => sheetFit(file, options), report });
  const source = sourceOf(file, { ...options, path, report });
  const { name, fit } = format === undefined ? detect(source) : { name: format, fit: 1 };
  const { read, description, transposes } = FORMATS[name];
  if (transpose && !transposes) report.fail(file, `this is ${description}, in one layout. Leave out --transpose.`);
  try {
    const problem = read(source);
    if (source.jobSection && !problem.objectives) report.fail(source.jobSection[0], "only a shop has due dates.");
    report.check();
    return Object.assign(problem, { format: name, ...about });
  } catch (error) {
    if (fit >= 1 || !(error instanceof InputError)) throw error;
    const guess = `The file was read as ${description}. If it is something else, give --format`;
    throw new InputError(`${error.message}\n${guess}: ${Object.keys(FORMATS).join(", ")}.`);
  }
}

/** What to give as `instance` for each of a file's instances: its name, or else its number. */
export async function listInstances(path: string): Promise<(string | number)[]> {
  const report = new Report();
  const [file] = await readSheets(path, report);
  return instancesIn(withoutComments(file, report)).map(({ name }, index) => name ?? index + 1);
}

function withoutComments(file: TextFile, report: Report): Source["lines"] {
  return readLines(file, report).filter(({ text }) => text[0] !== "#");
}

function sourceOf(file: TextFile, options: ReadProblemOptions & { path: string; report: Report }): Source {
  const { path, format, instance, transpose, report } = options;
  const { name, lines } = pickInstance(withoutComments(file, report), { path, instance, report });
  let table: Table | null | undefined;
  function open(): Table | null {
    // Detection reports nothing, and a file that is not a table may have an odd quotation mark.
    if (splitRows(file, ",").next().done) return null;
    return openShopTable(transpose && !startsWithSize(lines) ? transposed(file, report) : file, report);
  }
  return {
    file,
    opening: openingOf(file),
    name,
    ...splitJobSection(lines),
    formatGiven: format !== undefined,
    transpose,
    table: () => (table ??= open()) ?? undefined,
    report,
  };
}

/** A matrix below its size is transposed by its format, because its first line stays where it is. */
function startsWithSize(lines: Source["lines"]): boolean {
  const isShort = ({ text }: Source["lines"][number]): boolean => /^\d+([\s,;]+\d+)?[\s,;]*$/.test(text);
  return lines.slice(0, 3).some(isShort) && !lines.every(isShort);
}

/** A sheet that cannot even be opened fits nothing. */
function sheetFit(file: TextFile, options: ReadProblemOptions): number {
  try {
    const source = sourceOf(file, { ...options, path: file.path, report: new Report() });
    const formats = options.format === undefined ? Object.values(FORMATS) : [FORMATS[options.format]];
    return Math.max(...formats.map(({ fit }) => fit(source)));
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

function detect(source: Source): { name: string; fit: number } {
  const { file, lines, report } = source;
  const fits = Object.entries(FORMATS).map(([name, format]) => ({ name, fit: format.fit(source) }));
  const best = fits.reduce((best, other) => other.fit > best.fit ? other : best);
  const equal = fits.filter(({ fit }) => fit === best.fit).map(({ name }) => name);
  if (best.fit === UNLABELLED || (best.fit === 1 && equal.length > 1)) {
    const cause = equal.length > 1 ? "the file fits several formats" : "the file does not show what it holds";
    report.fail(file, `${cause}. Choose one with --format:${choices(equal)}`);
  }
  if (best.fit > 0) return best;
  const error = `no known format starts with ${show(lines[0].text)}.`;
  const remedy = "A shop's table needs a header. The formats are:";
  return report.fail(lines[0], `${error} ${remedy}${choices(Object.keys(FORMATS))}`);
}

function choices(names: readonly string[]): string {
  const width = Math.max(...names.map(({ length }) => length));
  return names.map((name) => `\n  --format ${name.padEnd(width)}  ${FORMATS[name].description}`).join("");
}
