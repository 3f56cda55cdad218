import assert from "node:assert/strict";
import { type Generation, type Guide, type Order, type Problem, Random, solve, type Walk } from "../../../lib/mod.ts";
import { swapped } from "../../../lib/core/moves.ts";
import { identity } from "../../../lib/core/order.ts";
import { GUIDES } from "../../../lib/solve/catalogue.ts";

const ENDLESS = ["annealing", "iterated-greedy", "tabu", "ants", "swarm"];
const ALL = ["neh", "auto", ...ENDLESS];
/** Settings under which a search stays near a good solution. */
const CAUTIOUS: Record<string, object> = { annealing: { acceptance: 0 }, ants: { evaporation: 1 } };

/** Total weighted completion time on one machine, whose optimum Smith's rule gives. It also costs partial orders. */
function oneMachine(size: number, scale = 1) {
  const random = new Random(size);
  const jobs = identity(size).map(() => ({ time: random.between(1, 50), weight: random.between(1, 50) }));
  const cost = (order: Order) => {
    let [clock, total] = [0, 0];
    for (const job of order) total += jobs[job].weight * (clock += jobs[job].time);
    return scale * total;
  };
  const smith = identity(size).sort((a, b) => jobs[a].time * jobs[b].weight - jobs[b].time * jobs[a].weight);
  return { size, cost, smith, optimum: cost(smith) };
}

/** The problem with stand-ins for fast moves, and a count of what they have costed. */
function withFastMoves({ size, cost }: Problem) {
  const counts = { insertions: 0, walk: 0 };
  const insertions = (partial: Order, object: number) => {
    counts.insertions += partial.length + 1;
    return identity(partial.length + 1).map((position) => cost(partial.toSpliced(position, 0, object)));
  };
  const walk = (order: Order): Walk => {
    const after = (move: number) => swapped(order, Math.floor(move / size), move % size);
    const moves = identity(size * size).filter((move) => Math.floor(move / size) < move % size);
    return {
      get cost() {
        return cost(order);
      },
      order: () => order.slice(),
      moves: () => moves,
      randomMove: (random) => moves[random.below(moves.length)],
      costAfter: (move) => (counts.walk++, cost(after(move))),
      attribute: (move) => (1 << order[Math.floor(move / size)]) | (1 << order[move % size]),
      apply: (move) => void (order = after(move)),
    };
  };
  return { size, cost, insertions, walk, counts };
}

for (const algorithm of ["auto", ...ENDLESS]) {
  Deno.test(`${algorithm} finds Smith's optimum, with and without fast moves`, async () => {
    const { optimum, ...plain } = oneMachine(12);
    const { insertions, walk } = withFastMoves(plain);
    for (const problem of [plain, { ...plain, insertions }, { ...plain, walk }]) {
      const result = await solve(problem, { algorithm, evaluations: 40_000, target: optimum });
      assert.deepEqual([result.objective, result.stopped], [optimum, "target"]);
    }
  });

  Deno.test(`${algorithm} is steered by every guide`, async () => {
    const eager: Record<string, object> = {
      art: { flags: 1, vigilance: 0.1 },
      blind: { flags: 1 },
      restart: { period: 3 },
      stagnation: { patience: 1 },
    };
    for (const guide of Object.keys(GUIDES)) {
      const result = await solve(oneMachine(10), { algorithm, guide, generations: 30, ...eager[guide] });
      assert.equal(result.generations, 30);
      if (guide in eager) assert.ok(result.interventions > 0, guide);
    }
  });
}

for (const algorithm of ENDLESS) {
  Deno.test(`${algorithm} goes on from what a guide hands it`, async () => {
    // On a plain with one pit, only a search that has been put beside the pit's centre meets the pit again.
    const centre = new Random(3).permutation(30);
    const misplaced = (order: Order) => order.filter((object, position) => object !== centre[position]).length;
    const problem = { size: 30, cost: (order: Order) => Math.min(16, misplaced(order)) };
    const guide: Guide = () => {
      let generations = 0;
      const beside = swapped(swapped(centre, 3, 4), 20, 21);
      return { review: (held) => new Map(++generations === 2 ? held.map((_, index) => [index, beside]) : []) };
    };
    const leastAtTheEnd = async (guide?: Guide) => {
      let least = Infinity;
      const observer = ({ costs }: Generation) => void (least = Math.min(...costs));
      await solve(problem, { algorithm, guide, observer, generations: 15, ...CAUTIOUS[algorithm] });
      return least;
    };
    assert.ok(await leastAtTheEnd(guide) < 16);
    assert.equal(await leastAtTheEnd(), 16);
  });

  Deno.test(`${algorithm} holds a start, or something near it, in its first generation`, async () => {
    const { smith, optimum, ...problem } = oneMachine(60);
    let least = Infinity;
    const observer = ({ costs }: Generation) => void (least = Math.min(...costs));
    await solve(problem, { algorithm, starts: [smith], generations: 1, observer, ...CAUTIOUS[algorithm] });
    assert.ok(least < 1.01 * optimum);
  });
}

for (const algorithm of ALL) {
  Deno.test(`${algorithm} takes the same path on any scale of cost`, async () => {
    const path = async (scale: number) => {
      const { order, trace } = await solve(oneMachine(25, scale), { algorithm, evaluations: 4000 });
      return [order, trace.map(({ evaluations }) => evaluations)];
    };
    // Powers of two, so that no rounding differs.
    for (const scale of [1 / (1 << 30), 1 << 30]) assert.deepEqual(await path(scale), await path(1));
  });

  Deno.test(`${algorithm} counts all that it costs, and uses fast moves`, async () => {
    const plain = oneMachine(14);
    for (const evaluations of [1, 2, 50, 3000]) {
      for (const fast of [undefined, withFastMoves(plain)]) {
        let calls = 0;
        const problem = { ...plain, ...fast, cost: (order: Order) => (calls++, plain.cost(order)) };
        const result = await solve(problem, { algorithm, evaluations });
        const moves = fast ? fast.counts.insertions + fast.counts.walk : 0;
        // The given order and the result are scored again, and so is each new best that came from a user's fast move.
        const checks = 2 + (fast ? result.trace.length : 0);
        assert.ok(calls - checks + moves <= result.evaluations && result.evaluations <= evaluations);
        if (fast && evaluations === 3000) assert.ok(moves > calls);
      }
    }
  });

  Deno.test(`${algorithm} shows an observer true costs, and reports the best of them`, async () => {
    const plain = oneMachine(15);
    for (const problem of [plain, withFastMoves(plain)]) {
      const seen: Generation[] = [];
      const result = await solve(problem, { algorithm, evaluations: 5000, observer: (one) => seen.push(one) });
      assert.ok(seen.length > 0);
      for (const { orders, costs, best } of seen) {
        assert.deepEqual(costs, orders.map(plain.cost));
        assert.ok(result.objective <= best && best <= Math.min(...costs));
      }
      assert.deepEqual(result.order, (await solve(problem, { algorithm, evaluations: 5000 })).order);
    }
  });

  Deno.test(`${algorithm} ends on tiny problems, a constant cost and a walk without moves`, async () => {
    for (const size of [0, 1, 2, 3]) {
      const { optimum, ...problem } = oneMachine(size);
      const { objective } = await solve(problem, { algorithm, evaluations: 500 });
      if (algorithm !== "neh") assert.equal(objective, optimum);
    }
    const flat = { size: 10, cost: () => -7 };
    const walk = (order: Order) => ({ ...withFastMoves(flat).walk(order), moves: () => [], randomMove: () => -1 });
    for (const problem of [flat, { ...flat, walk }]) {
      assert.equal((await solve(problem, { algorithm, evaluations: 2000 })).objective, -7);
    }
  });
}

Deno.test("auto proves the optimum of a few objects", async () => {
  const { optimum, ...problem } = oneMachine(7);
  const { objective, optimal } = await solve(problem);
  assert.deepEqual({ objective, optimal }, { objective: optimum, optimal: true });
});

Deno.test("neh keeps its half-built order when the budget ends first", async () => {
  const problem = withFastMoves(oneMachine(40));
  const { objective, stopped } = await solve(problem, { algorithm: "neh", evaluations: 800 });
  assert.equal(stopped, "evaluations");
  assert.ok(objective < problem.cost(identity(40)));
});

Deno.test("tabu climbs out of a local optimum and does not fall back", async () => {
  const { smith, ...plain } = oneMachine(10);
  const visited: string[] = [];
  const observer = ({ orders }: Generation) => void visited.push(String(orders.at(-1)));
  await solve(withFastMoves(plain), { algorithm: "tabu", starts: [smith], tenure: 8, generations: 8, observer });
  assert.notEqual(visited[0], String(smith));
  assert.notEqual(visited[1], String(smith));
  assert.ok(visited.every((order, step) => order !== visited[step + 2]));
});

Deno.test("the ants refuse a problem whose trails would not fit", async () => {
  await assert.rejects(solve({ size: 5001, cost: () => 0 }, { algorithm: "ants" }), /at most 5000 objects/);
});

Deno.test("tabu search makes a tabu move only if it beats the best so far", async () => {
  // Each state lists its moves as [attribute, next state]. The first step bans the attribute 0.
  const moves = [[[0, 1]], [[0, 2], [1, 3]], [], []];
  for (const [costs, expected] of [[[5, 6, 4, 7], 2], [[5, 6, 5, 7], 3]]) {
    const visited = [];
    const orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0]];
    const walk = () => {
      let state = 0;
      return {
        get cost() {
          return costs[state];
        },
        order: () => orders[state].slice(),
        moves: () => moves[state].map((_, move) => move),
        costAfter: (move) => costs[moves[state][move][1]],
        attribute: (move) => moves[state][move][0],
        apply: (move) => visited.push(state = moves[state][move][1]),
      };
    };
    const cost = (order) => costs[orders.findIndex((known) => String(known) === String(order))] ?? 9;
    await solve({ size: 3, cost, walk }, { algorithm: "tabu", starts: [orders[0]], generations: 2 });
    assert.deepEqual(visited, [1, expected]);
  }
});
