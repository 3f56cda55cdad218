import type { Run } from "../../lib/experiments/run/run.ts";

/** A user's module. The cost of `line` is least, 0, for the order 0, 1, 2, … */
export const MODULE = `
import { isMainThread } from "node:worker_threads";
import { weight } from "./weight.js";
export const line = { size: 9, cost: (order) => weight * order.reduce((sum, item, at) => sum + Math.abs(item - at), 0) };
export function* sample({ problem, random, evaluate }) {
  while (true) yield evaluate([random.permutation(problem.size), random.permutation(problem.size)]);
}
export function* broken() { throw new Error("no luck"); }
export const reverse = () => ({ review: (population) => new Map([[0, Array.from(population[0].order).reverse()]]) });
export const onWorker = () => isMainThread ? 0 : 1;
`;

export const USER_FILES = { "mine.js": MODULE, "weight.js": "export const weight = 1;" };

/** A problem as a cell would define it. */
export const line = {
  size: 9,
  cost: (order: ArrayLike<number>) => Array.from(order).reduce((sum, item, at) => sum + Math.abs(item - at), 0),
};

/** Runs as plain data, without their timings. */
export function untimed(runs: readonly Run[]) {
  return JSON.parse(JSON.stringify(runs, (key, value) => key === "seconds" ? undefined : value));
}

/** The paths of a store's records. */
export function records(folder: string): string[] {
  const below = (path: string): string[] =>
    [...Deno.readDirSync(path)].flatMap(({ name, isDirectory }) =>
      isDirectory ? below(`${path}/${name}`) : [`${path}/${name}`]
    );
  try {
    return below(`${folder}/runs`).filter((path) => path.endsWith(".json")).sort();
  } catch {
    return [];
  }
}
