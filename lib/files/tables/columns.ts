// Picks a table's columns by their roles, and decides whether the others may be left out.
import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { listed } from "../../core/wording.ts";
import { typeOf, unitNamed } from "./cell-types.ts";
import { type Column, type HeadedTable, warnOfTitle } from "./header.ts";
import type { Row } from "./read-text.ts";
import type { Place } from "./report.ts";
import { headingKey, hintOf, type Meaning, type Role } from "./roles.ts";
import { countsUp } from "./table.ts";

/** What leaving a column out might lose, by the role that it has or hints at, and how to say that it does hold that. */
const AT_STAKE: Partial<Record<Role, string>> = {
  due: 'due dates. If so, head it "due" and use the unit of the other times',
  release: 'releases. If so, head it "release"',
  weight: 'weights. If so, head it "weight"',
  batch_size: 'batch sizes. If it multiplies the times, head it "batch_size"',
  quantity: 'batch sizes. If it multiplies the times, head it "batch_size"',
  count: 'batch sizes. If it multiplies the times, head it "batch_size"',
  start: 'releases. If so, head it "release"',
  end: 'due dates. If so, head it "due"',
  unit_time: "times. If so, add them to the processing times",
  setup_time: 'setups. If so, write one row per operation, with a column "setup_time"',
  capacity: "the number or speed of machines. If so, give each machine its own rows and times",
  previous_job: "precedences. The kit has none but the order of a job's steps",
  route: "routes. If so, write one row per operation, with the columns job, step, machine and time",
  step: "steps. If so, write one row per operation, with the columns job, step, machine and time",
  machine: "machines. If so, write one row per operation and machine, with the columns job, step, machine and time",
};
/** These matter also when their cells are text. */
const STRUCTURAL: readonly Role[] = ["previous_job", "route", "machine"];
/** Several columns may name the same thing, as "Machine no." and "Machine name" do. */
const NAMING: readonly Role[] = ["job", "step", "stage", "machine", "id", "place"];

/** A column as a message names it. */
export function nameOf({ heading, index }: Column): string {
  return heading || `column ${index + 1}`;
}

/** The place of a row's cell in this column. */
export function cellAt({ path, line }: Row, column?: Column): Place {
  return { path, line, column: column?.index };
}

/** A column's cells in these rows, without the empty ones. */
export function cellsOf({ table, index }: Column, rows: readonly Row[] = table.body): string[] {
  return rows.map(({ cells }) => cells[index]).filter(Boolean);
}

/** The column that has this role, and no number in a series. Of several, it is the one that uses the role's own word. */
export function columnFor({ columns, report }: HeadedTable, role: Role): Column | undefined {
  const found = columns.filter((column) => column.role === role && !column.number);
  const [first, second] = found;
  if (second && (!NAMING.includes(role) || headingKey(first.heading) === headingKey(second.heading))) {
    report.fail(
      second.place,
      `${show(first.heading)} and ${show(second.heading)} both give the ${role}. Remove or rename one.`,
    );
  }
  return found.find(({ words }) => words.join("").startsWith(role)) ?? first;
}

/** The columns of a table that has a fixed set of them, by role. */
export function namedColumns<Needed extends Role, Optional extends Role = never>(
  table: HeadedTable,
  needed: readonly Needed[],
  optional: readonly Optional[] = [],
): Record<Needed, Column> & Partial<Record<Optional, Column>> {
  const all = [...needed, ...optional];
  const at = Object.fromEntries(all.map((role) => [role, columnFor(table, role)]).filter(([, column]) => column));
  for (const role of all.filter((role) => !at[role])) {
    const near = table.columns.find((column) => !column.role && isNear(headingKey(column.heading), headingKey(role)));
    if (!near && !needed.includes(role as Needed)) continue;
    const hint = near ? `If it is ${show(near.heading)}, rename that.` : `The columns are: ${all.join(", ")}.`;
    table.report.fail(near?.place ?? table.header[0], `the header has no column ${role}. ${hint}`);
  }
  return at;
}

function isNear(heading: string, role: string): boolean {
  return heading.length > 4 && heading[0] === role[0] && Math.abs(heading.length - role.length) < 3 &&
    didYouMean(heading, [role]) !== "";
}

/** The columns that the user lists, by heading or by number from 1, in the list's order. */
export function listedColumns({ columns, file, report }: HeadedTable, list: readonly string[]): Column[] {
  const headings = columns.map(({ heading }) => heading).filter(Boolean);
  const tests = (wanted: string): ((column: Column) => boolean)[] => [
    ({ heading }) => heading === wanted,
    ({ heading }) => heading !== "" && headingKey(heading) === headingKey(wanted),
    ({ heading }) => heading.endsWith(`[${wanted}]`) || heading.endsWith(` - ${wanted}`),
    ({ table, index }) => table.header.some(({ cells }) => cells[index] === wanted),
    ({ index }) => String(index + 1) === wanted,
  ];
  const found = list.flatMap((wanted) =>
    tests(wanted.normalize()).map((test) => columns.filter(test)).find(({ length }) => length > 0) ??
      report.fail(
        file,
        `--columns names ${show(wanted)}, but the headings are ${listed(headings) || "missing"}.${
          didYouMean(wanted, headings)
        }`,
      )
  );
  return [...new Set(found)];
}

/** The role for which a column matters to a shop, if it has or hints at one. */
export function stakeOf(column: Meaning): Role | undefined {
  const isBare = column.words.length === 1 && column.role === "job";
  const role = column.role && !isBare ? column.role : hintOf(column) ?? (column.unit && "unit_time");
  return role && role in AT_STAKE ? role : undefined;
}

interface Leaving {
  /** The user has listed the columns, so the others are left out without a word. */
  listed?: boolean;
  /** The roles that are known to be of no use in this table. Default: none. With `true`, all are. */
  harmless?: readonly Role[] | true;
  /** What to do with a column in doubt that is harmless after all. */
  remedy?: string;
}

/** Accounts for the title and for all columns but those `used`. One that could change the answer is refused. */
export function leaveOutOthers(table: HeadedTable, used: readonly (Column | undefined)[], options: Leaving = {}): void {
  const { file, report } = table;
  const { harmless = [], remedy = 'remove it, or head it "note"' } = options;
  warnOfTitle(table);
  if (options.listed) return;
  const taken = new Set(used);
  const roles = new Set(used.map((column) => column?.number ? undefined : column?.role));
  const others = table.columns.filter((column) => !taken.has(column) && (column.heading || cellsOf(column).length > 0));
  const hidden = table.columns.find((column) => taken.has(column) && file.hidden?.columns.includes(column.index));
  if (hidden) {
    report.fail(
      hidden.place,
      `the column ${show(nameOf(hidden))} is hidden. Unhide it to have it read. Otherwise ${remedy}.`,
    );
  }
  for (const column of harmless === true ? [] : others) {
    const role = stakeOf(column);
    // A priority beside the weights, or a machine's name beside its number, adds nothing.
    const isRepeat = role && roles.has(role) && (role === "weight" || (column.role === role && !column.number));
    const doubt = !isRepeat && !(harmless as Role[]).includes(role!) && doubtAbout(column, used);
    if (doubt) report.fail(column.place, `the column ${show(nameOf(column))} ${doubt}. Otherwise ${remedy}.`);
  }
  if (others.length > 0) report.warn(file, `these columns were ignored: ${listed(others.map(nameOf))}.`);
}

/** Why a column cannot be left out unasked, if it cannot. */
function doubtAbout(column: Column, used: readonly (Column | undefined)[]): string | undefined {
  const [role, cells] = [stakeOf(column), cellsOf(column)];
  const isValue = (cell: string): boolean => typeOf(cell) !== "text";
  if (role && cells.some((cell) => isValue(cell) || STRUCTURAL.includes(role))) {
    return `may hold ${AT_STAKE[role]}`;
  }
  const headings = new Set(used.map((other) => other?.heading || undefined));
  const isRoute = (cell: string): boolean =>
    cell.split(/\s*[-,;>→]+\s*| /).filter((part) => headings.has(part)).length > 1;
  if (cells.length > 1 && cells.every(isRoute)) return `may hold ${AT_STAKE.route}`;
  if (cells.every(unitNamed) && new Set(cells.map(unitNamed)).size > 1) {
    return 'may hold units. If so, write them with the times, as in "2 h"';
  }
  const isLabel = /(^| )(id|no|nr|code|unnamed)$| number$|^#$/.test(column.words.join(" ") || column.heading);
  // Before the headings stands an index. A cell beyond them is an error of its row.
  const isOutside = !column.heading &&
    (column.index === 0 || column.table.columns.slice(column.index).every(({ heading }) => !heading));
  const isHarmless = isLabel || ["note", "total", "job", "place"].includes(column.role!) ||
    cells.length > 2 && countsUp(cells) || isOutside;
  if (isHarmless || cells.filter(isValue).length <= cells.length / 2) return undefined;
  return "holds numbers or dates whose role is unknown. If they matter, rename it";
}
