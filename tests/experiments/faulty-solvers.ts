// Algorithms that misbehave, for workers to load.
const identity = (search) => [...Array(search.problem.size).keys()];

export function* rejecting(search) {
  Promise.reject(new Error("left unhandled"));
  yield search.evaluate([identity(search)]);
}

/** Leaves a fault behind that goes off when `innocent` runs on the same worker. */
export function* planting(search) {
  new Promise((resolve) => globalThis.setOff = resolve).then(() => Promise.reject(new Error("planted")));
  yield search.evaluate([identity(search)]);
}

export async function* innocent(search) {
  globalThis.setOff?.();
  await new Promise((resume) => setTimeout(resume));
  yield search.evaluate([identity(search)]);
}

// deno-lint-ignore require-yield
export function* spinning() {
  while (true);
}
