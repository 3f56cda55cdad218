// Finds a table's header, which may span several rows, and gives each column its role.
import { show } from "../../core/input-error.ts";
import { counted, listed } from "../../core/wording.ts";
import { isAmount, typeOf, type Unit, unitNamed } from "./cell-types.ts";
import { type DecimalMark, decimalMarkOf, isNumber } from "./parse-number.ts";
import type { Row } from "./read-text.ts";
import type { Place } from "./report.ts";
import { hasRole, type Meaning, meaningOf, type Role } from "./roles.ts";
import { commonest, countsUp, filledWidth, isNumeric, knownHeadings, type Table } from "./table.ts";

/** The number of rows that headings may span. */
export const MAX_HEADER_ROWS: number = 3;
/** The scheduling literature's letters. */
const SYMBOLS: Readonly<Record<string, Role>> = { r: "release", d: "due", w: "weight", p: "unit_time" };

/** A column, and what its heading says. */
export interface Column extends Meaning {
  table: HeadedTable;
  /** Its index among a row's cells. */
  index: number;
  /** The lowest part of its heading, which names it. It may be empty. */
  heading: string;
  /** The heading's cell. */
  place: Place;
}

/** A table whose title, header and body are told apart. */
export interface HeadedTable extends Table {
  title: Row[];
  /** The header's rows. A table without a header has none. */
  header: Row[];
  /** The rows of the sample below the header. */
  body: Row[];
  /** The line after the header. */
  start: number;
  columns: Column[];
  /** The unit that the title gives for all times, as "Times in minutes" does. */
  unit?: Unit;
  /** The decimal mark, if the table shows it. */
  decimalMark(): DecimalMark | undefined;
}

/** The header is the row with the most known words, or else the first that is as wide as most, and the rows that continue it. */
export function findHeader(table: Table): HeadedTable {
  const { sample } = table;
  const width = Math.max(2, commonest(sample.map(filledWidth)));
  const wide = sample.find((row) => filledWidth(row) >= width) ?? sample[0];
  const hasWords = ({ cells }: Row): boolean => !cells.some((cell) => isAmount(cell) || typeOf(cell) === "date");
  const candidates = sample.slice(0, 20).filter((row) => hasWords(row) && filledWidth(row) >= width / 2);
  const known = (row: Row): number => knownHeadings(row) - (filledWidth(row) < width ? 1 : 0);
  const anchor = candidates.reduce((best, row) => known(row) > known(best) ? row : best, wide);
  const left = Math.min(...sample.slice(sample.indexOf(anchor)).map(({ cells }) => cells.findIndex(Boolean)));
  // The first column's heading is written once, or merged over all of the header's rows.
  const continues = (row?: Row): boolean => {
    const rest = row?.cells.slice(left + 1).filter(Boolean) ?? [];
    if (!row || rest.length === 0) return false;
    if (rest.every((cell) => unitNamed(cell.replace(/\W/g, "")))) return true;
    const isFree = !row.cells[left] || row.cells[left] === anchor.cells[left];
    if (row.line < anchor.line) {
      return (isFree || (!anchor.cells[left] && hasRole(row.cells[left], "job"))) && hasWords(row) &&
        row.line + 1 === sample[first].line;
    }
    const fills = (cell: string, at: number): boolean =>
      cell !== "" && at > left && (!anchor.cells[at] || anchor.cells[at] === anchor.cells[at - 1]);
    return row.cells.some(fills) && (hasWords(row) ? isFree || !anchor.cells[left] : isFree && countsUp(rest));
  };
  let [first, end] = [sample.indexOf(anchor), sample.indexOf(anchor) + 1];
  while (end - first < MAX_HEADER_ROWS && continues(sample[end])) end++;
  while (end - first < MAX_HEADER_ROWS && continues(sample[first - 1])) first--;
  return withHeader(table, first, end);
}

/** The table with the rows of its sample from `first` to before `end` as its header. There may be none. */
export function withHeader(table: Table, first: number, end: number): HeadedTable {
  const { sample, file: { path } } = table;
  const [title, header, body] = [sample.slice(0, first), sample.slice(first, end), sample.slice(end)];
  const start = header.length > 0 ? header.at(-1)!.line + 1 : body[0].line;
  const [, unit = ""] = /\b(seconds|minutes|hours)\b/i.exec(title.flatMap(({ cells }) => cells).join(" ")) ?? [];
  let mark: DecimalMark | null | undefined;
  const decimalMark = (): DecimalMark | undefined => (mark === undefined ? mark = findMark(headed) : mark) ?? undefined;
  const headed: HeadedTable = { ...table, title, header, body, start, columns: [], unit: unitNamed(unit), decimalMark };

  const groups = header.map(() => "");
  const width = Math.max(...[...header, ...body].map(filledWidth));
  for (let index = 0; index < width; index++) {
    // In a text file, the heading of a group of columns stands only above the first of them.
    const top = header.findIndex(({ cells }) => cells[index]);
    const parts = header.map(({ cells }, at) => groups[at] = at < top ? groups[at] : cells[index] ?? "");
    const place = {
      path,
      line: header.findLast(({ cells }) => cells[index])?.line ?? sample[first].line,
      column: index,
    };
    headed.columns.push({ ...meaningOfParts([...new Set(parts)].filter(Boolean)), table: headed, index, place });
  }
  // Single letters are symbols only where the other columns are not lettered too.
  const letters = headed.columns.filter(({ words, number }) => !number && words.join("").length === 1);
  if (letters.every(({ heading }) => /^[rdwpjin]/.test(heading))) {
    for (const column of letters) column.role = SYMBOLS[column.words[0]];
  }
  return headed;
}

/** A heading's parts, from the top. The lowest names the column, unless it is only a unit. */
function meaningOfParts(parts: readonly string[]): Meaning & { heading: string } {
  const units = parts.map((part, at) =>
    at > 0 || parts.length > 1 ? unitNamed(part.replace(/^[([]|[.)\]]+$/g, "")) : undefined
  );
  const names = parts.filter((part, at) => !units[at] || (/^\p{Lu}$/u.test(part) && !(units[at] = undefined)));
  const heading = names.at(-1) ?? parts.at(-1) ?? "";
  const own = meaningOf(heading);
  if (parts.length < 2) return { ...own, heading };
  const [whole, above] = [meaningOf(names.join(" ")), names.slice(0, -1).map(meaningOf)];
  const unit = own.unit ?? [...above.map(({ unit }) => unit), ...units].findLast(Boolean);
  // "Saw" below "Setup time" keeps those words, which then hint at a role.
  const words = above.some(({ role }) => role) ? whole.words : own.words;
  return { ...whole.role ? whole : { ...own, words }, unit, heading };
}

function findMark({ rows, start, columns, delimiter }: HeadedTable): DecimalMark | null {
  const amounts = columns.filter(({ role }) => !["job", "step", "stage", "machine", "id", "note"].includes(role!));
  const series = columns.filter(({ number }) => number).concat(amounts);
  for (const { cells } of rows(start)) {
    for (const { index } of series) {
      const shown = decimalMarkOf(cells[index] ?? "");
      if (shown) return shown;
    }
  }
  return [",", " "].includes(delimiter) ? "." : null;
}

/** Warns of the rows above the header. Several rows of numbers are no title, and nor is a number for each column. */
export function warnOfTitle({ title, columns, report }: HeadedTable): void {
  const aligned = title.find(({ cells: [name, ...rest] }) => {
    const values = rest.slice(0, columns.length - 1).filter(isNumber);
    return values.length > 1 && values.length >= columns.length / 2 && !countsUp(values) && !hasRole(name, "total");
  });
  const numeric = title.filter((row) => filledWidth(row) > 1 && isNumeric(row));
  const stray = numeric.length > 1 ? numeric[0] : aligned;
  if (stray) report.fail(stray, "these numbers stand above the table's header. Remove them, or move the header up.");
  const texts = title.map(({ cells }) => cells.filter(Boolean).join(" "));
  if (title.length > 0) report.warn(title[0], `ignored as a title: ${listed(texts)}.`);
}

/** The rows below the header. A row that lacks one of the `needed` columns, or whose cells have shifted, is an error. */
export function* bodyRows(table: HeadedTable, needed: readonly (Column | undefined)[]): Generator<Row, void> {
  const { header, body, delimiter, report } = table;
  const least = Math.max(...needed.map((column) => column?.index ?? 0)) + 1;
  const headed = header.length > 0 ? Math.max(...header.map(filledWidth)) : table.columns.length;
  // Some programs end every row with a delimiter. If only a few rows are that wide, they have a stray delimiter.
  const widest = Math.max(
    headed,
    ...header.map(({ cells }) => cells.length),
    commonest(body.map(({ cells }) => cells.length)),
  );
  for (const row of table.rows(table.start)) {
    const width = row.cells.length;
    if (width >= least && width <= widest && (width <= headed || filledWidth(row) <= headed)) yield row;
    else {
      const remedy = width < least
        ? "Is a cell missing, or the file cut off?"
        : `Give each column a heading, and put quotes around a name or number that holds ${show(delimiter)}.`;
      const text = show(row.cells.join(delimiter));
      report.error(row, `${text} has ${counted(width, "cell")}, but the header has ${headed}. ${remedy}`);
    }
  }
}
