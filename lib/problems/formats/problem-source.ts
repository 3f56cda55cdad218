import type { Problem } from "../../search/interfaces.ts";

/** What to read from a file, where its content leaves a doubt. */
export interface ReadProblemOptions {
  /** One of the formats in docs/formats.md. Default: it is detected. */
  format?: string;
  /** The name of an instance, or its number from 1. Needed for a file that holds several. */
  instance?: string | number;
}

/** A problem, and what its reading found. */
export interface ProblemWithSource extends Problem {
  /** The format that it was read in. */
  readonly format: string;
  /** What was ignored or assumed, one sentence each. */
  readonly warnings: readonly string[];
  /** The paths of the files that were read. */
  readonly files: readonly string[];
}
