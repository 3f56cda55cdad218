import type { Line } from "../../io/lines.ts";
import type { TextFile } from "../../io/read-text.ts";
import type { Report } from "../../io/report.ts";
import type { Problem } from "../../search/interfaces.ts";

/** A way to write a problem in a file. To add one, list it in catalogue.ts. */
export interface Format {
  /** What it holds, for messages: "a flow shop with one row per job". */
  readonly description: string;
  /**
   * How well a file fits: 1 when it has exactly this shape, 0 when it is something else, and in between when it may be
   * a damaged one. The best fit reads the file, and a file with two fits of 1 is ambiguous. It reports no errors.
   */
  fit(source: Source): number;
  /** The problem. Errors go to the source's report, which must be checked before anything is built from the values. */
  read(source: Source): Problem;
}

/** One instance in a file. */
export interface Source {
  readonly file: TextFile;
  /** The start of the whole file's text. */
  readonly opening: string;
  /** The instance's lines, without blank ones and `#` comments. */
  readonly lines: readonly Line[];
  readonly name: string;
  /** Whether the user named the format. */
  readonly formatGiven: boolean;
  readonly report: Report;
}

/** One of the instances in a file. */
export interface Instance {
  name?: string;
  /** There is at least one line. */
  lines: readonly Line[];
}

/** How to read a file whose format cannot be detected, or which holds several instances. */
export interface ReadProblemOptions {
  /** One of the formats in docs/formats.md. Default: it is detected. */
  format?: string;
  /** The name of an instance, or its number from 1. Needed for a file that holds several. */
  instance?: string | number;
}

/** A problem, with its files and the reader's warnings. */
export interface ProblemWithSource extends Problem {
  /** The format that it was read in. */
  readonly format: string;
  /** What was ignored or assumed, one sentence each. */
  readonly warnings: readonly string[];
  /** The paths of the files that were read. */
  readonly files: readonly string[];
}
