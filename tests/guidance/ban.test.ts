import assert from "node:assert/strict";
import { FlagCounters } from "../../lib/guidance/flags.ts";
import { solve } from "../../lib/mod.ts";

const replaced = (history) => {
  const counters = new FlagCounters({ share: 0.6, flags: 1, ban: true });
  return history.map((labels) => counters.update(labels).toSorted());
};
const [mostly0, mostly1, even] = [[0, 0, 0, 1], [0, 1, 1, 1], [0, 0, 1, 1]];

Deno.test("a banned cluster loses its members in every generation, crowded or not", () => {
  assert.deepEqual(replaced([mostly0, mostly0, even, [1, 1, 2, 2], even]), [[], [0], [0], [], [0]]);
});

Deno.test("when all clusters are banned, the bans and the counts are lifted", () => {
  assert.deepEqual(replaced([mostly0, mostly0, mostly1, mostly1, even, mostly0, mostly0]), [
    [],
    [0],
    [0],
    [0, 1],
    [],
    [],
    [0],
  ]);
});

Deno.test("a cluster that was never crowded keeps the bans in force, even if it is empty now", () => {
  assert.deepEqual(replaced([[0, 1, 2], mostly0, mostly0, mostly1, mostly1, even]).at(-1), [0, 1]);
});

Deno.test("the bans are not lifted in the generation that creates the last cluster", () => {
  const counters = new FlagCounters({ share: 0.6, flags: 0, ban: true });
  assert.deepEqual([[0, 0], [0, 1, 1], even, even].map((labels) => counters.update(labels)), [[0], [0, 1], [0, 1], []]);
});

Deno.test("with a ban, the guide replaces exactly the members of the banned clusters", async () => {
  const problem = { size: 30, cost: (order) => order.reduce((sum, object, at) => sum + object * at, 0) };
  const [flags, generations] = [new Map(), 150];
  let expected = 0;
  const result = await solve(problem, {
    ...{ algorithm: "ga", population: 20, guide: "art", reset: "once", ban: true, flags: 10, generations },
    observer({ clusters, generation }) {
      for (const [cluster, { length }] of Map.groupBy(clusters, (label) => label)) {
        if (length > 12) flags.set(cluster, (flags.get(cluster) ?? 0) + 1);
        if (flags.get(cluster) > 10 && generation < generations) expected += length;
      }
    },
  });
  assert.ok(expected > 40);
  assert.equal(result.replacements, expected);
});
