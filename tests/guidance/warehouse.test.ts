import assert from "node:assert/strict";
import { Random } from "../../lib/mod.ts";
import { scripted } from "../search/scripted.ts";

Deno.test("a full warehouse holds the best solutions seen, with none missing between them", async () => {
  const random = new Random(1);
  const orders = Array.from({ length: 5000 }, () => random.permutation(12));
  const cost = (order) => order.reduce((number, object) => 12 * number + object);
  // At a vigilance of 1 every solution creates a cluster, so only the limit on the total applies.
  const { result } = await scripted({ size: 12, cost }, [orders], { guide: "watch", vigilance: 1 });
  const kept = result.warehouse.map(({ objective }) => objective);
  assert.ok(kept.length >= 1000 && kept.length <= 2000, `${kept.length}`);
  assert.deepEqual(kept, orders.map(cost).sort((a, b) => a - b).slice(0, kept.length));
});
