import { InputError, show } from "../../core/input-error.ts";
import { lookUp } from "../../core/names.ts";
import { companionsAmong, tableNamed } from "../shops/shop-tables.ts";
import { findHeader, type HeadedTable } from "../tables/header.ts";
import { openingOf, readLines } from "../tables/lines.ts";
import type { TextFile } from "../tables/read-text.ts";
import { Report } from "../tables/report.ts";
import { chooseSheet, columnList, readSheets, warnOfSheets } from "../tables/sheets.ts";
import { splitRows } from "../tables/split-rows.ts";
import { openTable } from "../tables/table.ts";
import { transposed } from "../tables/transpose.ts";
import { FORMATS } from "./catalogue.ts";
import { type ProblemWithSource, type ReadProblemOptions, type Source, UNLABELLED } from "./format.ts";
import { splitJobSection } from "./job-section.ts";
import { instancesIn, pickInstance } from "./pick-instance.ts";

const SEE_FORMATS = "give --format with one of the names in docs/formats.md";

/** Reads the problem in a file, in the given format or the one that fits best. */
export async function readFile(path: string, options: ReadProblemOptions): Promise<ProblemWithSource> {
  const { format, sheet, transpose, columns } = options;
  if (format !== undefined) lookUp(FORMATS, format, "format");
  const report = new Report();
  const sheets = await readSheets(path, report);
  const fit = (file: TextFile): number => sheetFit(file, options);
  const file = chooseSheet(sheet === undefined ? mainSheets(sheets, fit) : sheets, { path, sheet, fit, report });
  const source = sourceOf(file, { ...options, path, report });
  const { name, fit: found } = format === undefined ? detect(source) : { name: format, fit: 1 };
  const { read, description, transposes, takesColumns } = FORMATS[name];
  if (transpose && !transposes) report.fail(file, `this is ${description}, in one layout. Leave out --transpose.`);
  if (columns && !takesColumns) report.fail(file, `this is ${description}. Leave out --columns.`);
  const [column] = takesColumns ? [] : file.hidden?.columns ?? [];
  if (column !== undefined) {
    report.fail({ ...file.rows![0], column }, "this column is hidden. Unhide it, or delete it.");
  }
  // The sheets named like a shop's tables belong to the sheet "operations" if there is one.
  const others = sheets.filter((other) => other !== file);
  const isOwner = !others.some((other) => tableNamed(other) === "operations");
  const companions = isOwner && takesColumns
    ? companionsAmong(others.filter((other) => sheet === undefined || tableNamed(other)), report)
    : {};
  const unused = others.filter((other) => !Object.values(companions).includes(other));
  const lost = isOwner && unused.find((other) => ["setups", "breaks"].includes(tableNamed(other)!));
  if (lost) report.fail(lost, `this cannot be added to ${description}. Give the shop's table a header.`);
  if (sheet === undefined) warnOfSheets(unused, { path, report });
  try {
    const problem = read({ ...source, companions });
    if (source.jobSection && !problem.objectives) report.fail(source.jobSection[0], "only a shop has due dates.");
    report.check();
    return Object.assign(problem, { format: name, warnings: report.warnings, files: [path] });
  } catch (error) {
    if (found >= 1 || !(error instanceof InputError) || error.message.includes("--format")) throw error;
    throw new InputError(
      `${error.message}\nThe file was read as ${description}. If it is something else, ${SEE_FORMATS}.`,
    );
  }
}

/** The sheets that may hold the problem. One named like a shop's optional table does so only if no other can. */
function mainSheets(sheets: readonly TextFile[], fit: (file: TextFile) => number): readonly TextFile[] {
  const named = (...tables: (string | undefined)[]): TextFile[] =>
    sheets.filter((one) => tables.includes(tableNamed(one)));
  if (named("operations").length > 0) return named("operations");
  if (named(undefined).length === sheets.length || named(undefined).some((one) => fit(one) >= 1)) {
    return named(undefined);
  }
  return named(undefined, "jobs").length > 0 ? named(undefined, "jobs") : sheets;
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
  const opening = openingOf(file);
  let table: HeadedTable | null | undefined;
  function open(): HeadedTable | null {
    // Detection reports nothing, and a file that is not a table may have an odd quotation mark. TSPLIB's words look like headings.
    if (splitRows(file, ",").next().done || /^EDGE_WEIGHT_TYPE\b|^\{\s*"/im.test(opening)) return null;
    return findHeader(
      openTable(transpose && !startsWithSize(lines) ? transposed(file, report) : file, { report, spaces: true }),
    );
  }
  return {
    file,
    opening,
    columns: columnList(options.columns),
    name,
    ...splitJobSection(lines),
    formatGiven: format !== undefined,
    transpose,
    table: () => (table === undefined ? table = open() : table) ?? undefined,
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
  const fits = Object.entries(FORMATS).map(([name, format]) => ({
    name,
    fit: source.columns && !format.takesColumns ? 0 : format.fit(source),
  }));
  const best = fits.reduce((best, other) => other.fit > best.fit ? other : best);
  const equal = fits.filter(({ fit }) => fit === best.fit).map(({ name }) => name);
  if (best.fit === UNLABELLED || (best.fit === 1 && equal.length > 1)) {
    const cause = equal.length > 1 ? "the file fits several formats" : "the file does not show what it holds";
    report.fail(file, `${cause}. Choose one with --format:${choices(equal)}`);
  }
  if (best.fit > 0) return best;
  const error = `no known format starts with ${show(lines[0].text)}.`;
  return report.fail(lines[0], `${error} A shop's table needs a header. For anything else, ${SEE_FORMATS}.`);
}

function choices(names: readonly string[]): string {
  const width = Math.max(...names.map(({ length }) => length));
  return names.map((name) => `\n  --format ${name.padEnd(width)}  ${FORMATS[name].description}`).join("");
}
