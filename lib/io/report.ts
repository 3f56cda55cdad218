import { InputError } from "../core/input-error.ts";

const SCREENFUL = 20;

/** A place in a file. */
export interface Place {
  /** The file, as the user named it. */
  path: string;
  /** Counted from 1. Absent when the whole file is meant. */
  line?: number;
}

/** Gathers what a reader finds, so that the user learns of all faults at once. */
export class Report {
  /** What was read, but may not be what the user meant. */
  readonly warnings: string[] = [];
  readonly #faults: string[] = [];

  /** Notes something that does not stop the reading. */
  warn(place: Place, message: string): void {
    this.warnings.push(sentence(place, message));
  }

  /** Notes a fault and lets the reading go on. Past a screenful it throws. */
  fault(place: Place, message: string): void {
    if (this.#faults.length === SCREENFUL) throw new InputError([...this.#faults, "… and more."].join("\n"));
    this.#faults.push(sentence(place, message));
  }

  /** Throws a fault after which nothing more can be read, with those before it. */
  fail(place: Place, message: string): never {
    throw new InputError([...this.#faults, sentence(place, message)].join("\n"));
  }

  /** Throws the faults so far, if there are any. */
  check(): void {
    if (this.#faults.length > 0) throw new InputError(this.#faults.join("\n"));
  }
}

function sentence({ path, line }: Place, message: string): string {
  return `${path}${line === undefined ? "" : `, line ${line}`}: ${message}`;
}
