// What the three layouts of a shop's main table have in common.
import { show } from "../../core/input-error.ts";
import type { TimeScale } from "../tables/amounts.ts";
import type { Column } from "../tables/header.ts";
import type { Row } from "../tables/read-text.ts";
import type { Place } from "../tables/report.ts";

/** In place of a name: any machine or any job. */
export const ANY: string = "*";
/** In place of a number: a stage that is skipped, or a default. */
export const NONE: RegExp = /^([-–—]*|none)$/i;

/** A main table whose columns have their roles. */
export interface Layout {
  /** For the summary: "one row per job, one column per stage". */
  description: string;
  /** The columns of processing times. */
  durations: Column[];
  /** The other columns that hold times. */
  otherTimes: (Column | undefined)[];
  /** The stages in their order, if the table shows it. */
  stages?: string[];
  /** The jobs in their given order. */
  read(scale: TimeScale): JobRows[];
}

export type Fact = "batch_size" | "release" | "due" | "weight";

/** What the tables say of one job. */
export interface JobRows {
  name: string;
  place: Place;
  /** Each fact that is given, and the first row that gives it. */
  facts: Partial<Record<Fact, { value: number; row: Row }>>;
  rows: OperationRow[];
  /** The names of its steps in the order of its route. Without them, it follows the stages. */
  steps?: string[];
  anyRoute?: boolean;
}

/** One machine that can do one operation. A time whose error has been reported is NaN. */
export interface OperationRow extends Place {
  step?: string;
  stage?: string;
  machine: string;
  attached: boolean;
  unitTime: number;
  /** A setup that does not depend on the previous job. */
  setup?: number;
}

/** What the user has said about a table. */
export interface LayoutOptions {
  columns?: readonly string[];
  /** That it is a shop, and which way round. */
  confirmed?: boolean;
  transpose?: boolean;
}

/** Why a job, stage or machine cannot have this name, if it cannot. */
export function nameError(kind: string, name: string): string | undefined {
  if (name === "") return `${kind} is empty. Every row needs its own.`;
  if (name === ANY) return `${kind} cannot be ${show(ANY)}, which means "any" in setups and breaks.`;
}
