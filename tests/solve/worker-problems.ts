// Problems that behave differently on a worker, so that a test can tell what ran there without looking at the time.
import { isMainThread } from "node:worker_threads";
import { flexibleFlowShop, solve } from "../../lib/mod.ts";

/** An algorithm that scores nothing and never ends. */
export function* idle() {
  while (true) yield [];
}

/** Each search of this problem notes its first random number in `draws`, and ends once all `threads` have done so. */
export function notingProblem(threads) {
  const [started, draws] = [1, threads].map((length) => new Int32Array(new SharedArrayBuffer(4 * length)));
  return { problem: rebuild({ started, draws }), draws };
}

/** A shop on which the calling thread is idle, while a worker searches on this budget and then claims the optimum. */
export function shopForWorker(shop, evaluations) {
  const recipe = { module: import.meta.url, data: { shop, evaluations } };
  return { ...flexibleFlowShop(shop), algorithms: { auto: idle }, recipe };
}

export function rebuild(data) {
  const { shop, evaluations, started, draws } = data;
  async function* searching(search) {
    const { order, objective, schedule } = await solve(flexibleFlowShop(shop), { evaluations });
    search.offer({ order, cost: objective, schedule });
    search.prove(objective);
    yield [];
  }
  function* noting(search) {
    Atomics.store(draws, Atomics.add(started, 0, 1), 1 + search.random.below(2 ** 30));
    while (draws.includes(0)) yield [];
  }
  if (shop) return { ...flexibleFlowShop(shop), algorithms: { auto: searching } };
  return { size: 3, cost: () => 1, algorithms: { auto: noting }, recipe: { module: import.meta.url, data } };
}

/** An experiment's measure: 1 for a run on a worker. */
export function onWorker() {
  return Number(!isMainThread);
}
