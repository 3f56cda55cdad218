// Reads the numbers in cells, and brings a shop's times to one unit.
import { show } from "../../core/input-error.ts";
import { MAX_AMOUNT } from "../../core/limits.ts";
import { disguisedDate, measureIn, NO_VALUE, typeOf, type Unit } from "./cell-types.ts";
import { cellAt, cellsOf, nameOf } from "./columns.ts";
import type { Column } from "./header.ts";
import { isAmbiguous, parseNumber } from "./parse-number.ts";
import type { Row } from "./read-text.ts";
import type { Place } from "./report.ts";

const FROM_START = "Give times as numbers, counted from the start of the schedule.";

/** Why `value`, read from `text`, is not a valid time or count. The caller puts the value's name in front. */
export function amountError(value: number, text: string): string | undefined {
  if (value >= 0 && value <= MAX_AMOUNT) return undefined;
  if (text === "") return "is empty. Write a number, or 0 for none.";
  if (text === NO_VALUE) return "is a formula with no stored value. Open the workbook in a spreadsheet, and save it.";
  if (!Number.isNaN(value)) return `is ${show(text)}, but ${value < 0 ? "cannot be negative" : "the limit is 1e12"}.`;
  const type = typeOf(text);
  if (type === "date") return `is ${show(text)}, a calendar date. ${FROM_START}`;
  if (type === "clock") return `is ${show(text)}, which may be a time of day. ${FROM_START}`;
  return `is ${show(text)}, which is not a number.`;
}

interface AmountOptions {
  signed?: boolean;
  /** The part of the cell to read. Default: all. */
  text?: string;
}

/**
 * The number in a cell. For an invalid one it reports an error and returns NaN. 1,200 is read as 1.2 only if the table
 * shows a decimal comma, and never as 1200.
 */
export function amountAt(
  row: Row,
  column: Column,
  { signed, text = row.cells[column.index] ?? "" }: AmountOptions = {},
): number {
  const value = parseNumber(text);
  let error = amountError(signed ? Math.abs(value) : value, text);
  if (!error && text.length > 4 && isAmbiguous(text) && !text.includes(column.table.decimalMark() ?? "?")) {
    const [whole, decimal] = [text.replace(/[.,]/, ""), text.endsWith("0") ? value : `${text}0`];
    error = `is ${show(text)}, which is ambiguous. Write ${whole} without a thousands separator, or ${decimal}.`;
  }
  if (!error) return signed ? value : Math.abs(value);
  column.table.report.error(cellAt(row, column), `${nameOf(column)} ${error}`);
  return NaN;
}

/** Reads all times of a shop in one unit. */
export interface TimeScale {
  /** The smallest unit that the tables state, if they state any. */
  unit?: Unit;
  timeAt(row: Row, column: Column, options?: { signed: boolean }): number;
}

interface Statement {
  unit: Unit;
  column: Column;
  place: Place;
  /** Where the unit is written, for a message. */
  text: string;
}

/**
 * The scale of the columns of processing times (`durations`), and of the `others`, such as setups and due dates. Units
 * are converted. A number without one is refused if it could be in more than one.
 */
export function timeScale(durations: readonly Column[], others: readonly (Column | undefined)[]): TimeScale {
  const rest = others.filter((column) => column !== undefined);
  const isDuration = new Set([...durations, ...rest.filter(({ role }) => role === "setup_time")]);
  const unitOf = (column: Column): Unit | undefined =>
    column.unit ?? (isDuration.has(column) ? column.table.unit : undefined);
  // Only a duration may be written like 1:30:00. Anything else may be a time of day.
  const measureAt = ({ cells }: Row, column: Column): ReturnType<typeof measureIn> =>
    isDuration.has(column) || !cells[column.index]?.includes(":") ? measureIn(cells[column.index] ?? "") : undefined;

  const stated = [...durations, ...rest].flatMap((column): Statement[] => {
    const unit = unitOf(column);
    const inCells = column.table.body.flatMap((row) => {
      const text = `${nameOf(column)} is ${show(row.cells[column.index])}`, unit = measureAt(row, column)?.unit;
      return unit ? [{ unit, column, place: cellAt(row, column), text }] : [];
    });
    return unit
      ? [{ unit, column, place: column.place, text: `${show(nameOf(column))} is in ${unit.name}` }, ...inCells]
      : inCells;
  });
  for (const column of rest.filter((column) => !isDuration.has(column))) refuseDates(column, durations);
  const [first] = stated;
  const other = stated.find(({ unit }) => unit !== first.unit);
  const long = other && stated.find(({ unit }) => !unit.seconds);
  if (long) {
    const short = stated.find(({ unit }) => unit !== long.unit)!;
    long.column.table.report.fail(long.place, `${long.text}, and ${short.text}. Give all times in one unit.`);
  }
  const unit = stated.map(({ unit }) => unit).sort((a, b) => a.seconds! - b.seconds!)[0];
  // One unit holds for all if the first stage gives it, or if no stage does. A later stage's unit may be the exception.
  const exception = other ?? stated.find(({ column, unit }) => durations.includes(column) || !unit.seconds);
  const isShared = !other && (!exception || unitOf(durations[0]) !== undefined);

  let hasComplained = false;

  function timeAt(row: Row, column: Column, options?: { signed: boolean }): number {
    if (!unit) return amountAt(row, column, options);
    const measure = measureAt(row, column), own = measure?.unit ?? unitOf(column);
    const value = amountAt(row, column, {
      ...options,
      text: own === unit || own?.seconds && unit.seconds ? measure?.amount : undefined,
    });
    if (own) {
      return own === unit && !measure
        ? value
        : Number((value * (own.seconds ?? 1) / (unit.seconds ?? 1)).toPrecision(13));
    }
    // A bracket after a stage may hold a unit that is not known here.
    const isSetOff = durations.includes(column) && /[)\]]$/.test(column.heading);
    if ((isShared && !(isSetOff && exception)) || !value || (!other && !durations.includes(column))) return value;
    const both = other ? `${first.text} and ${other.text}` : exception!.text;
    const error = `${both}, but the numbers under ${show(nameOf(column))} have no unit. Write it in their heading`;
    if (!hasComplained) {
      column.table.report.error(exception!.place, `${error}, or leave a column out with --columns.`);
    }
    hasComplained = true;
    return NaN;
  }
  return { unit, timeAt };
}

function refuseDates(column: Column, durations: readonly Column[]): void {
  const { table: { body, report, columns }, index, words, unit } = column;
  const cells = cellsOf(column), times = durations.flatMap((other) => cellsOf(other));
  // A moment long after all work is done speaks of a date as much as a heading does.
  const isRemote = columns.includes(durations[0]) && !columns.some(({ role }) => role === "batch_size") &&
    parseNumber(cells[0] ?? "") > 20 * times.reduce((sum, time) => sum + parseNumber(time), 0);
  const date = unit ? undefined : disguisedDate(cells, { likely: isRemote || words.join("").includes("date") });
  const row = date && body.find(({ cells }) => cells[index] === date);
  if (!row) return;
  const remedy = "If they are, write their unit in the heading.";
  report.fail(
    cellAt(row, column),
    `${nameOf(column)} is ${date}, which looks like a calendar date. ${FROM_START} ${remedy}`,
  );
}
