import assert from "node:assert/strict";
import { identity } from "../../../lib/core/order.ts";
import type { ReadProblemOptions } from "../../../lib/files/benchmarks/format.ts";
import { readProblem } from "../../../lib/files/read-problem.ts";
import { unlessRefused } from "../damage.ts";
import { inFolder } from "../folder.ts";

/** The problem in a file with this text. */
export function read(text: string, options?: ReadProblemOptions) {
  return inFolder({ "a.txt": text }, (folder) => readProblem(`${folder}/a.txt`, options));
}

/** The text gives a problem with a finite cost, or an `InputError`. */
export async function assertReadOrRefused(text: string, options?: ReadProblemOptions) {
  const problem = await unlessRefused(read(text, options));
  if (problem) assert.ok(Number.isFinite(problem.cost(identity(problem.size))));
}
