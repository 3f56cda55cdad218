import assert from "node:assert/strict";
import { identity } from "../../../lib/core/order.ts";
import type { ReadProblemOptions } from "../../../lib/problems/formats/format.ts";
import { readProblem } from "../../../lib/problems/formats/read-problem.ts";
import { unlessRefused } from "../../io/damage.ts";
import { inFolder } from "../../io/folder.ts";

/** The problem in a file with this text. */
export function read(text: string, options?: ReadProblemOptions) {
  return inFolder({ "a.txt": text }, (folder) => readProblem(`${folder}/a.txt`, options));
}

/** The text gives a problem with a finite cost, or an `InputError`. */
export async function assertReadOrRefused(text: string, options?: ReadProblemOptions) {
  const problem = await unlessRefused(read(text, options));
  if (problem) assert.ok(Number.isFinite(problem.cost(identity(problem.size))));
}
