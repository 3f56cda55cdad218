// What a cell holds, judged by its text. A workbook's cells are turned into such text, so both have the same types.
import { isNumber, parseNumber } from "./parse-number.ts";

/** A unit of time. A day or longer has no `seconds`, since it may be one of the calendar or of work. */
export interface Unit {
  name: string;
  seconds?: number;
}

const UNITS: readonly (Unit & { words: RegExp })[] = [
  { name: "milliseconds", seconds: 0.001, words: /^(ms|msecs?|milliseconds?)$/i },
  { name: "seconds", seconds: 1, words: /^(s|se[ck]s?|se[ck][ou]nd(e?s|en)?)$/i },
  { name: "minutes", seconds: 60, words: /^(m|mn|mins?|minut[eo][sn]?)$/i },
  { name: "hours", seconds: 3600, words: /^(h|hrs?|hours?|std|stunden|heures|horas|ore|uur)$/i },
  { name: "shifts", words: /^shifts?$/i },
  { name: "days", words: /^(d|(work(ing)?)?days?|tage?|jours)$/i },
  { name: "weeks", words: /^(w|wks?|weeks?|wochen?)$/i },
  { name: "months", words: /^months?$/i },
];

/** The unit of time that a word names, if any. */
export function unitNamed(word: string): Unit | undefined {
  return UNITS.find(({ words }) => words.test(word));
}

/** The text of a formula that no spreadsheet has calculated. */
export const NO_VALUE: string = "#FORMULA!";

/** A `measure` is a number with a unit of time or other marks, such as "30 min" or "ca. 5". A `failure` is a formula's. */
export type CellType = "empty" | "number" | "measure" | "clock" | "date" | "failure" | "text";

const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*";
const DATE = new RegExp(
  `^(\\p{L}+,? )?(\\d{1,4}([-./])\\d{1,2}\\3\\d{2}|\\d{1,2}(/\\d{1,2}|\\.\\d{1,2}\\.)$|\\d{4}-?W\\d|` +
    `\\d{1,2}(st|nd|rd|th)?[-. ]*${MONTH}\\b|${MONTH}[-. ]+\\d)`,
  "iu",
);

export function typeOf(text: string): CellType {
  if (text === "") return "empty";
  if (isNumber(text)) return "number";
  if (DATE.test(text)) return "date";
  if (/^\d+:\d\d(:\d\d([.,]\d+)?)?( ?([ap]m|h))?$/i.test(text)) return "clock";
  if (/^#(N\/A|[A-Z/0]+[!?]|#+)$|^=/.test(text)) return "failure";
  const [, marks] = /^(?:[~≈<>]|ca\.?|about|approx\.?|PT)? ?\d[-–\d.,' ]*(\p{L}*)/iu.exec(text) ?? [];
  return marks !== undefined && (unitNamed(marks) || !/\p{L}{2}|\d\p{L}/u.test(text.slice(3))) ? "measure" : "text";
}

/** Whether a cell is meant as a time or a count, even if it cannot be read as one. */
export function isAmount(text: string = ""): boolean {
  return !["empty", "text", "date"].includes(typeOf(text));
}

/** The parts of a time that has its unit with it, as "30 min" and "1:30:00" have. */
export function measureIn(text: string): { amount: string; unit: Unit } | undefined {
  const [, hours, minutes, seconds] = /^(\d+):([0-5]\d):([0-5]\d)$/.exec(text)?.map(Number) ?? [];
  if (hours !== undefined) {
    return { amount: (60 * hours + minutes + seconds / 60).toFixed(13), unit: unitNamed("min")! };
  }
  const [, amount, word] = /^(.*\d) ?(\p{L}+)\.?$/u.exec(text) ?? [];
  const unit = word && isNumber(amount) ? unitNamed(word) : undefined;
  return unit && { amount, unit };
}

/** 20270105, perhaps with a time, and 05012027. */
const COMPACT_DATE = /^((199\d|20\d\d)(0[1-9]|1[0-2])[0-3]\d(\d{4}|\d{6})?|[0-3]?\d[0-3]\d20[2-9]\d)$/;

/**
 * The first of a column's numbers, if they are all dates without separators. Where dates are `likely`, so are
 * 270105, a spreadsheet's count of days and a Unix time.
 */
export function disguisedDate(cells: readonly string[], { likely }: { likely: boolean }): string | undefined {
  const large = cells.filter((cell) => parseNumber(cell) >= (likely ? 1 : 1e6));
  const isDate = (cell: string): boolean =>
    COMPACT_DATE.test(cell) || (likely && /^([45]\d{4}([.,]\d+)?|[23]\d[01]\d[0-3]\d|[12]\d{9})$/.test(cell));
  return large.every(isDate) ? large[0] : undefined;
}
