import * as z from "zod";
import type { Line } from "../tables/lines.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { SHEET_OPTIONS, type SheetOptions } from "../tables/sheets.ts";
import type { HeadedTable } from "../tables/header.ts";
import type { Companions } from "../shops/shop-tables.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { Objective } from "../../shops/model/objectives.ts";
import type { RuleOption } from "../../shops/rules/catalogue.ts";
import { MACHINE_CHOICE, type MachineChoice, SHOP_OPTIONS } from "../../shops/options.ts";

/** A way to write a problem in a file. To add one, list it in catalogue.ts. */
export interface Format {
  /** What it holds, for messages: "a flow shop with one row per job". */
  readonly description: string;
  /**
   * How well a file fits: 1 when this shape accounts for all of its numbers, 0 when it is something else, and in between
   * when it may be a damaged one. More than 1 means that its values prove it too. The best fit reads the file, and a
   * file with two fits of 1 is ambiguous. It reports no errors.
   */
  fit(source: Source): number;
  /** The problem. Errors go to the source's report, which must be checked before anything is built from the values. */
  read(source: Source): Problem & Pick<ProblemWithSource, "layout" | "columns">;
  /** Whether it can be read with rows and columns exchanged. */
  readonly transposes?: boolean;
  /** Whether it picks its columns, so that the user may list them and hide others. */
  readonly takesColumns?: boolean;
}

/** The fit of a table that has no labels to show what it holds. Two such fits are ambiguous too. */
export const UNLABELLED: number = 0.97;

/** One instance in a file. */
export interface Source {
  readonly file: TextFile;
  /** The start of the whole file's text. */
  readonly opening: string;
  /** The instance's lines, without blank ones and `#` comments. */
  readonly lines: readonly Line[];
  /** The section that gives the jobs' terms, with its heading. It is not among `lines`. */
  readonly jobSection?: readonly Line[];
  readonly name: string;
  /** Whether the user named the format. */
  readonly formatGiven: boolean;
  /** What the user said on whether rows and columns are exchanged. */
  readonly transpose?: boolean;
  /** The file as a table, with rows and columns exchanged if the user asked for that. It is absent if there is no row. */
  table(): HeadedTable | undefined;
  /** The columns that the user has listed. */
  readonly columns?: readonly string[];
  /** The sheets beside it that are named like a shop's optional tables. */
  readonly companions?: Companions;
  readonly report: Report;
}

/** One of the instances in a file. */
export interface Instance {
  name?: string;
  /** There is at least one line. */
  lines: readonly Line[];
}

/** How to read a file whose format cannot be detected, or which holds several instances. */
export interface ReadProblemOptions extends SheetOptions {
  /** One of the formats in docs/formats.md. Default: it is detected. */
  format?: string;
  /** The name of an instance, or its number from 1. Needed for a file that holds several. */
  instance?: string | number;
  /** For a shop: what to minimise. Default `"makespan"`. */
  objective?: Objective;
  /** For a shop: a further condition on its schedules. Default: none. */
  rule?: RuleOption;
  /** For a flexible job shop: how an operation gets its machine. Default `"searched"`. */
  machineChoice?: MachineChoice;
}

/** The schemas of `ReadProblemOptions`. */
export const READ_OPTIONS: { [Name in keyof ReadProblemOptions]-?: z.ZodType<ReadProblemOptions[Name]> } = {
  format: z.string().optional(),
  instance: z.union([z.string(), z.number()], { error: "a name or a number" }).optional(),
  objective: SHOP_OPTIONS.objective,
  rule: SHOP_OPTIONS.rule,
  ...MACHINE_CHOICE,
  ...SHEET_OPTIONS,
};

/** A problem, with its files and the reader's warnings. */
export interface ProblemWithSource extends Problem {
  /** The format that it was read in. */
  readonly format: string;
  /** Which way round the file was read, where it could be either: "one row per job, one column per stage". */
  readonly layout?: string;
  /** The headings of the columns that were taken for a shop's times, if it was read from a table. */
  readonly columns?: readonly string[];
  /** What was ignored or assumed, one sentence each. */
  readonly warnings: readonly string[];
  /** The paths of the files that were read. */
  readonly files: readonly string[];
}

/** The source's table, for a reader that needs one. */
export function tableOf(source: Source): HeadedTable {
  return source.table() ?? source.report.fail(source.file, "the file has no rows. Is a quotation mark never closed?");
}

/** The words for a table that has these things as its rows and columns, or the other way round. */
export function layoutOf(row: string, column: string, transpose: boolean = false): string {
  return transpose ? layoutOf(column, row) : `one row per ${row}, one column per ${column}`;
}
