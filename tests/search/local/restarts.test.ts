import assert from "node:assert/strict";
import { withRestarts } from "../../../lib/search/local/restarts.ts";
import { solve } from "../../../lib/mod.ts";

async function runLengths(evaluations, costOfRun) {
  const lengths = [];
  function* counting(search) {
    const run = lengths.push(0) - 1;
    search.offer({ order: [0, 1], cost: costOfRun(run) });
    while (true) {
      search.spend(1);
      lengths[run]++;
      yield [];
    }
  }
  await solve({ size: 2, cost: () => 0 }, { evaluations, algorithm: (search) => withRestarts(search, counting, 100) });
  return lengths.filter(Boolean);
}

Deno.test("runs double while they gain, grow slowly otherwise, and the last takes the rest", async () => {
  assert.deepEqual(await runLengths(4001, (run) => 9 - run), [100, 200, 400, 3300]);
  assert.deepEqual(await runLengths(2001, () => 9), [100, 200, 260, 1440]);
  assert.deepEqual(await runLengths(401, () => 9), [400]);
});
