import { show } from "../../core/input-error.ts";
import { counted, listed } from "../../core/wording.ts";
import { amountError } from "../tables/amounts.ts";
import { countsUp } from "../tables/table.ts";
import type { Line } from "../tables/lines.ts";
import { isAmbiguous, isNumber, parseNumber } from "../tables/parse-number.ts";
import type { Place, Report } from "../tables/report.ts";

/** Every format asks for the first row of numbers, and a table with names has none to stop the search. */
const firstRows = new WeakMap<readonly Line[], number>();

/** Reads the numbers in some lines from first to last: row by row, or regardless of line ends. */
export class Numbers {
  /** The lines from the first row of numbers. */
  readonly lines: readonly Line[];
  readonly #title: readonly Line[];
  readonly #separator: RegExp;
  readonly report: Report;
  /** The line that is being read. */
  #place: Place;
  #next: number = 0;
  /** The unread words of that line, in reverse order. */
  #rest: string[] = [];

  /** Takes a `Source`, or some of its lines (at least one) with its report. The constructor reports no errors. */
  constructor({ lines, report, untitled }: { lines: readonly Line[]; report: Report; untitled?: boolean }) {
    // Commas separate numbers only where nothing else does. Otherwise they are decimal marks.
    const spaced = lines.slice(-3).some(({ text }) => /\d[\s;]+\d/.test(text));
    this.#separator = spaced ? /[\s;]+/ : /[\s;,]+/;
    const first = untitled
      ? 0
      : firstRows.get(lines) ?? lines.findIndex((line, at) => this.#isRow(line, lines[at + 1]));
    if (!untitled) firstRows.set(lines, first);
    this.#title = lines.slice(0, Math.max(first, 0));
    this.lines = lines.slice(this.#title.length);
    this.#place = this.lines[0];
    this.report = report;
  }

  /** Where the last number was read. */
  get place(): Place {
    return this.#place;
  }

  /** A line's numbers, still as text. */
  words({ text }: Line): string[] {
    return text.split(this.#separator).filter(Boolean);
  }

  /** The next number, which counts something and so is whole and at least 1. `what` names it: "the number of jobs". */
  count(what: string): number {
    const word = this.#word(what);
    const count = parseNumber(word);
    if (Number.isInteger(count) && count >= 1 && !isAmbiguous(word)) return count;
    return this.report.fail(this.#place, `${what} is ${show(word)}, but must be a whole number of at least 1.`);
  }

  /** The next `count` numbers, on however many lines. Only `signed` ones may be negative. An invalid one is NaN. */
  take(count: number, what: string, { signed = false }: { signed?: boolean } = {}): number[] {
    this.report.checkLimits(this.#place, { number: count });
    const values: number[] = [];
    while (values.length < count) {
      const word = this.#word(what);
      const value = parseNumber(word);
      const error = word.includes(",") && isAmbiguous(word)
        ? `is ${show(word)}, which is ambiguous. Write it without a thousands separator, or with a decimal point.`
        : amountError(signed ? Math.abs(value) : value, word);
      if (error) this.report.error(this.#place, `number ${values.length + 1} of ${what} ${error}`);
      values.push(error ? NaN : value);
    }
    return values;
  }

  /** The next line, which must have `width` numbers, read as by `take`. `what` names it: "the times of job 3". */
  row(width: number, what: string, options?: { signed?: boolean }): number[] {
    this.#refuseRest(`before ${what}`);
    this.#beginLine(what);
    const found = this.#rest.length;
    if (found === width) return this.take(width, what, options);
    const text = show(this.lines[this.#next - 1].text);
    const error = `${text} has ${counted(found, "number")}, but ${what} need ${width}.`;
    this.report.error(this.#place, found < width ? `${error} Is one missing, or the file cut off?` : error);
    this.#rest = [];
    return new Array<number>(width).fill(NaN);
  }

  /** Ends the reading: refuses numbers that are left over, warns of a title, and throws all errors so far. */
  finish(): void {
    while (/^EOF$/i.test(this.lines[this.#next]?.text ?? "")) this.#next++;
    if (this.#rest.length === 0 && this.#next < this.lines.length) this.#beginLine("the end");
    this.#refuseRest("after all that the file's header announces");
    this.report.check();
    const [title] = this.#title;
    if (title) this.report.warn(title, `ignored as a title: ${listed(this.#title.map(({ text }) => text))}.`);
  }

  /** A line that is mostly numbers, and as wide as the row of numbers below, is a damaged row and not a title. */
  #isRow(line: Line, next?: Line): boolean {
    const words = this.words(line);
    const numbers = words.filter(isNumber);
    if (numbers.length === words.length) return true;
    if (!next || numbers.length <= words.length / 2 || countsUp(numbers)) return false;
    const below = this.words(next);
    return below.length === words.length && below.every(isNumber);
  }

  #word(what: string): string {
    if (this.#rest.length === 0) this.#beginLine(what);
    return this.#rest.pop()!;
  }

  #beginLine(what: string): void {
    const line = this.lines[this.#next++];
    if (!line) this.report.fail(this.#place, `the numbers end here, without ${what}. Is the file cut off?`);
    this.#place = line;
    this.#rest = this.words(line).reverse();
  }

  #refuseRest(where: string): void {
    if (this.#rest.length === 0) return;
    this.report.fail(this.#place, `${show(this.#rest.toReversed().join(" "))} is left over ${where}.`);
  }
}

/** The numbers in the lines below a heading. It is an error if there are no such lines. */
export function numbersBelow(heading: Line, source: ConstructorParameters<typeof Numbers>[0]): Numbers {
  if (source.lines.length === 0) source.report.fail(heading, "no numbers follow this heading. Is the file cut off?");
  return new Numbers(source);
}
