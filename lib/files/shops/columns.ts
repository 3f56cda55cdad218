import { show } from "../../core/input-error.ts";
import type { Columns } from "../tables/named-columns.ts";

/** In setups.csv, any machine or any job. */
export const ANY: string = "*";

export const OPERATION_COLUMNS: Columns<"job" | "batch_size" | "stage" | "setup_type" | "machine" | "unit_time"> = {
  all: ["job", "batch_size", "stage", "setup_type", "machine", "unit_time"],
  optional: ["batch_size", "setup_type"],
  amounts: ["batch_size", "unit_time"],
};

export const MACHINE_COLUMNS: Columns<"stage" | "machine" | "release"> = {
  all: ["stage", "machine", "release"],
  optional: ["release"],
  amounts: ["release"],
};

export const SETUP_COLUMNS: Columns<"stage" | "machine" | "previous_job" | "job" | "setup_time"> = {
  all: ["stage", "machine", "previous_job", "job", "setup_time"],
  optional: [],
  amounts: ["setup_time"],
};

/** Why a job, stage or machine cannot have this name, if it cannot. */
export function nameError(kind: string, name: string): string | undefined {
  if (name === "") return `${kind} is empty. Every row needs its own, also below a merged cell.`;
  if (name === ANY) return `${kind} cannot be ${show(ANY)}, which is only for setups.csv, where it means "any".`;
}

/** Why a number that is not negative cannot be a batch size, if it cannot. */
export function batchSizeError(batchSize: number): string | undefined {
  if (batchSize % 1 > 0) return `batch_size is ${batchSize}, but must be a whole number.`;
}
