import { InputError } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";
import { LIMITS } from "../../core/limits.ts";

const MAX_ERRORS = 20;

type Limit = keyof typeof LIMITS;

/** A place in a file. */
export interface Place {
  /** The file, as the user named it. */
  path: string;
  /** Counted from 1. Absent when the whole file is meant. */
  line?: number;
  /** The cell's index in its row, where one cell is meant. */
  column?: number;
}

/** Words a line and a column as the user sees them, where the text that is read was made from something else. */
export type Locator = (line: number, column?: number) => string;

/** The place of the first cell in a row that holds `text`. */
export function cellOf(row: Place & { cells?: readonly string[] }, text: string): Place {
  const column = row.cells?.indexOf(text) ?? -1;
  return column < 0 ? row : { ...row, column };
}

/** Collects a reader's warnings and errors, so that the user learns of all errors at once. */
export class Report {
  /** What was read, but may not be what the user meant. */
  readonly warnings: string[] = [];
  readonly #errors: string[] = [];

  /** `locators` are by path. A path without one is a text file, whose places are lines. */
  constructor(readonly locators: Map<string, Locator> = new Map()) {}

  /** Records a warning, which does not stop the reading. */
  warn(place: Place, message: string): void {
    this.warnings.push(this.#located(place, message));
  }

  /** Records an error and lets the reading continue, unless there are too many errors already. */
  error(place: Place, message: string): void {
    if (this.#errors.length === MAX_ERRORS) throw new InputError([...this.#errors, "… and more."].join("\n"));
    this.#errors.push(this.#located(place, message));
  }

  /** Throws an error after which nothing more can be read, together with the earlier errors. */
  fail(place: Place, message: string): never {
    throw new InputError([...this.#errors, this.#located(place, message)].join("\n"));
  }

  /** Fails if one of the counts is past its limit. */
  checkLimits(place: Place, counts: Partial<Record<Limit, number>>): void {
    for (const name in counts) {
      const count = counts[name as Limit]!, limit = LIMITS[name as Limit];
      if (count > limit) this.fail(place, `${counted(count, name)} are past the limit of ${counted(limit, name)}.`);
    }
  }

  /** Throws the errors so far, if there are any. */
  check(): void {
    if (this.#errors.length > 0) throw new InputError(this.#errors.join("\n"));
  }

  #located({ path, line, column }: Place, message: string): string {
    if (line === undefined) return `${path}: ${message}`;
    return `${path}, ${this.locators.get(path)?.(line, column) ?? `line ${line}`}: ${message}`;
  }
}
