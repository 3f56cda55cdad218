import assert from "node:assert/strict";
import { Random } from "../../../lib/core/random.ts";
import { AcceptanceRule } from "../../../lib/search/local/acceptance.ts";

Deno.test("the acceptance rule accepts the share asked for, even among huge penalties", () => {
  for (const share of [0.3, 0.02]) {
    const random = new Random(1);
    const acceptanceRule = new AcceptanceRule(share, random);
    const accepts = () => acceptanceRule.accepts(random.chance(0.3) ? 1e9 : 1 + random.next(), 1);
    const accepted = Array.from({ length: 60_000 }, accepts).slice(10_000).filter(Boolean).length;
    assert.ok(Math.abs(accepted / 50_000 / share - 1) < 0.1, `${accepted}`);
  }
});

Deno.test("the acceptance rule takes what is no worse, rounding included, and at a share of 0 nothing else", () => {
  const acceptanceRule = new AcceptanceRule(0, new Random(1));
  assert.deepEqual([0.2, 0.3, 0.1 + 0.2, 0.31].map((cost) => acceptanceRule.accepts(cost, 0.3)), [
    true,
    true,
    true,
    false,
  ]);
});
