import assert from "node:assert/strict";
import { flexibleFlowShop, generateShop, solve } from "../../../lib/mod.ts";
import { afterShortRuns } from "../../../lib/search/local/short-runs.ts";
import { fakeClock } from "../fake-clock.ts";

/** The seconds that each run of an algorithm was told it had, and those that it got. */
async function runsOf(limits) {
  using clock = fakeClock();
  const runs = [];
  const algorithm = afterShortRuns(function* ({ limits, evaluate }) {
    const run = { told: limits.seconds, got: 0 };
    runs.push(run);
    while (true) {
      run.got += 0.125;
      clock.advance(0.125);
      yield evaluate([[0, 1]]);
    }
  });
  await solve({ size: 2, cost: () => 1 }, { algorithm, ...limits });
  return runs;
}

Deno.test("a run of at least a fortieth of the time has ended after a tenth, and the last run gets nearly all", async () => {
  const runs = await runsOf({ seconds: 100 });
  const short = runs.slice(0, -1).map(({ got }) => got);
  assert.ok(Math.max(...short) >= 2.5 && short.reduce((a, b) => a + b) < 4, String(short));
  for (const { told, got } of runs) assert.ok(Math.abs(told - got) <= 0.125);
  assert.equal((await runsOf({ seconds: 100, evaluations: 500 })).length, 1);
});

Deno.test("auto on a shop, stopped after a tenth of its time, is far ahead of the order that it began with", async () => {
  const shop = flexibleFlowShop(generateShop({ problem: 1, seed: 3 }));
  const { objective: bestOrder } = await solve(shop, { algorithm: "tuned-ga", evaluations: 20_000 });
  using _clock = fakeClock({ secondsPerReading: 0.0002 });
  const stop = new AbortController();
  const onProgress = (share) => share >= 0.1 && stop.abort();
  const { objective, stopped } = await solve(shop, { seconds: 200, workers: 1, signal: stop.signal, onProgress });
  assert.equal(stopped, "interrupted");
  assert.ok(objective < 0.97 * bestOrder, `${objective} against ${bestOrder}`);
});
