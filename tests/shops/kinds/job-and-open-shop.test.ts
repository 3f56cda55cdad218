import assert from "node:assert/strict";
import { gantt, jobShop, openShop, Random, solve, type Visit } from "../../../lib/mod.ts";
import { rebuildProblem } from "../../../lib/solve/worker-thread.ts";
import { refusal } from "../../files/damage.ts";
import { assertFastPaths } from "../../search/fast-paths.ts";
import { PALETTES } from "../odd-shops.ts";

const TIMES = [...PALETTES, [3, 8, 13, 21, 34, 55, 89]];

/** A job shop whose jobs may skip machines or come back to them, and an open shop, with ties and zeros. */
function oddShops(seed: number, { jobs, steps }: { jobs: number; steps: number }) {
  const random = new Random(seed);
  const palette = TIMES[seed % TIMES.length];
  const time = () => palette[random.below(palette.length)];
  const rows = <Cell>(width: () => number, cell: () => Cell) =>
    Array.from({ length: jobs }, () => Array.from({ length: width() }, cell));
  const routes = rows(() => steps - random.below(2), () => ({ machine: random.below(steps), time: time() }));
  const times = rows(() => steps, time);
  const visits = times.map((row) => row.map((time, machine) => ({ machine, time })));
  return [
    { problem: jobShop({ routes }), routes, anyRoute: false },
    { problem: openShop({ times }), routes: visits, anyRoute: true },
  ];
}

/** Tries every order in which the visits can be started, except those that cannot beat the best so far. */
function bruteForce(routes: Visit[][], anyRoute: boolean) {
  let best = Infinity;
  function extend(left: Visit[][], jobFree: number[], machineFree: number[]) {
    const makespan = Math.max(...jobFree);
    if (makespan >= best) return;
    if (left.every(({ length }) => length === 0)) best = makespan;
    left.forEach((route, job) =>
      route.slice(0, anyRoute ? Infinity : 1).forEach(({ machine, time }, step) => {
        const end = Math.max(jobFree[job], machineFree[machine]) + time;
        extend(left.with(job, route.toSpliced(step, 1)), jobFree.with(job, end), machineFree.with(machine, end));
      })
    );
  }
  extend(routes, routes.map(() => 0), [0, 0, 0]);
  return best;
}

const ROUTES = [
  [{ machine: 0, time: 3 }, { machine: 1, time: 2 }],
  [{ machine: 1, time: 4 }, { machine: 0, time: 1 }],
];

Deno.test("an order decodes as worked out by hand", () => {
  const shop = jobShop({ routes: ROUTES });
  // Each operation stands for the next of its job, so the first two orders are the same.
  assert.deepEqual([[0, 2, 1, 3], [1, 3, 0, 2], [0, 1, 2, 3]].map((order) => shop.cost(order)), [6, 6, 10]);
  assert.deepEqual(
    shop.schedule!([0, 2, 1, 3]).operations.map(({ job, machine, start, end }) => [job, machine, start, end]),
    [["1", "1", 0, 3], ["2", "2", 0, 4], ["1", "2", 4, 6], ["2", "1", 4, 5]],
  );
  const open = openShop({ times: [[0.3, 0.2], [0.1, 0.4]] });
  assert.deepEqual([open.cost([0, 3, 1, 2]), open.cost([0, 1, 3, 2]), open.bound], [0.6, 1, 0.6]);
  assert.deepEqual([shop.names![3], open.names![2]], ["J2.2", "J2M1"]);
});

Deno.test("the checker enforces a job shop's routes, and in an open shop only forbids overlaps", () => {
  const open = openShop({ times: [[3, 2], [1, 4]] });
  const backward = open.schedule!([1, 2, 0, 3]);
  assert.deepEqual(open.check!(backward), []);
  assert.match(jobShop({ routes: ROUTES }).check!(backward)[0], /before the job arrives/);
  const atOnce = backward.operations.map((done) => ({ ...done, setupStart: 0, start: 0, end: done.end - done.start }));
  assert.match(open.check!({ ...backward, operations: atOnce }).join(), /before the job arrives.*overlaps/);
});

Deno.test("auto finds the optimum of tiny shops, and the bound does not exceed it", async () => {
  for (let seed = 0; seed < 35; seed++) {
    for (const { problem, routes, anyRoute } of oddShops(seed, { jobs: 3, steps: 3 })) {
      const optimum = bruteForce(routes, anyRoute);
      const { objective, bound, schedule } = await solve(problem, { evaluations: 10_000 });
      assert.ok(Math.abs(objective - optimum) <= 1e-14 * optimum, `seed ${seed}: ${objective}, not ${optimum}`);
      assert.ok(bound! <= objective);
      assert.deepEqual(problem.check!(schedule!), []);
    }
  }
});

Deno.test("moves make no cycle, and keep the makespan equal to a full decoding", () => {
  for (let seed = 0; seed < 14; seed++) {
    for (const { problem } of oddShops(seed, { jobs: 6, steps: 4 })) {
      assertFastPaths(problem);
      const random = new Random(seed);
      const walk = problem.walk!(random.permutation(problem.size));
      for (let step = 0, move = walk.randomMove(random); step < 300 && move >= 0; step++) {
        walk.apply(move);
        assert.equal(walk.cost, problem.cost(walk.order()));
        move = walk.randomMove(random);
      }
    }
  }
});

Deno.test("the estimate of a swap is the longest path through the two operations", () => {
  // Job 1 before job 2 on the first machine gives 1 + 5 + 4; the other way round, 5 + 4.
  const shop = jobShop({ routes: [[{ machine: 0, time: 1 }], [{ machine: 0, time: 5 }, { machine: 1, time: 4 }]] });
  const walk = shop.walk!([0, 1, 2]);
  assert.deepEqual([walk.cost, Array.from(walk.moves(new Random(1)), (move) => walk.costAfter(move))], [10, [9]]);
});

Deno.test("auto takes starts and guides, repeats itself, and its result can be drawn and rebuilt", async () => {
  const random = new Random(1);
  const routes = Array.from(
    { length: 6 },
    () => random.permutation(6).map((machine) => ({ machine, time: random.between(1, 99) })),
  );
  const problem = jobShop({ routes }, { name: "six" });
  const guide = () => ({ review: () => new Map([[0, new Random(2).permutation(problem.size)]]) });
  const options = { generations: 4, guide, starts: [random.permutation(problem.size)] };
  const result = await solve(problem, options);
  assert.deepEqual([result.stopped, result.replacements], ["generations", 3]);
  assert.deepEqual((await solve(problem, options)).order, result.order);
  const rebuilt = await rebuildProblem(structuredClone(problem.recipe!));
  assert.deepEqual([rebuilt.name, rebuilt.cost(result.order)], ["six", result.objective]);
  assert.match(await gantt(result).svg(), /<rect/);
});

Deno.test("every general algorithm runs on them, also with nothing to order", async () => {
  const trivial = [jobShop({ routes: [] }), jobShop({ routes: [[]] }), openShop({ times: [[0]] })];
  for (const problem of [...trivial, ...oddShops(6, { jobs: 4, steps: 4 }).map(({ problem }) => problem)]) {
    for (const algorithm of ["auto", "ga", "neh", "annealing", "iterated-greedy", "tabu", "ants", "swarm"]) {
      const { objective, schedule } = await solve(problem, { algorithm, evaluations: 1000, guide: "art" });
      assert.deepEqual([schedule!.makespan, problem.check!(schedule!)], [objective, []], algorithm);
    }
  }
});

Deno.test("invalid data is refused with its location", () => {
  const cases: [() => unknown, RegExp][] = [
    [() => jobShop(ROUTES as never), /takes an object such as \{ routes/],
    [() => jobShop({ routes: [[[0, 3]]] as never }), /routes\[0\]\[0\] must be like \{ machine/],
    [() => jobShop({ routes: [[{ machine: 1e9, time: 1 }]] }), /routes\[0\]\[0\].machine must be a whole number/],
    [() => jobShop({ routes: [[{ machine: 0, time: -1 }]] }), /routes\[0\]\[0\].time is -1, not a number from 0/],
    [() => openShop({ times: [[1, 2], [3]] }), /times\[1\] .* a list of 2 numbers/],
    [() => openShop({ times: [[1, "2"]] as never }), /times\[0\]\[1\] is "2", not a number/],
    [() => openShop({ times: [[1]] }, { nmae: "a" } as never), /nmae/],
  ];
  for (const [make, message] of cases) assert.throws(make, refusal(message));
});
