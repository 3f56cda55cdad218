import type { Problem, Recipe } from "../../search/interfaces.ts";
import { rebuildProblem } from "../../solve/worker-thread.ts";
import { loadExport, type LocatedExport } from "../plan/user-module.ts";

/** A problem as a message to a worker. */
export type ProblemMessage = { recipe: Recipe } | LocatedExport;

/** The problem that a parcel holds. */
export async function unpack(parcel: ProblemMessage): Promise<Problem> {
  return "recipe" in parcel ? await rebuildProblem(parcel.recipe) : await loadExport(parcel) as Problem;
}

/** Whether a value has code in it, which no message can carry. */
export function holdsFunction(value: unknown): boolean {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return typeof value === "function";
  // An instance of a class would reach a worker without its methods.
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  return !isPlain || Object.values(value).some(holdsFunction);
}
