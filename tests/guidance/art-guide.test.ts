import assert from "node:assert/strict";
import { scripted } from "../search/scripted.ts";

/** With this encoder an order's cluster depends on its first object alone. Clusters are numbered as they appear. */
const byFirstObject = { length: (size) => size, ones: (order) => [order[0]] };
const SIZE = 12;
const problem = { size: SIZE, cost: (order) => order[1] };
/** The order that begins with these two objects, and so costs `second`. */
const beginning = (first, second) => [
  first,
  second,
  ...[...Array(SIZE).keys()].filter((object) => object !== first && object !== second),
];
/** One population per word, and one solution per digit, which is its cluster. */
const populations = (words) =>
  words.split(" ").map((word) => [...word].map((digit, index) => beginning(Number(digit), SIZE - 1 - index)));
const guided = (script, options) => scripted(problem, script, { guide: "art", encoder: byFirstObject, ...options });

/** For each generation, the indices that the guide replaced, as a word. */
async function replaced(words, options) {
  return (await guided(populations(words), options)).replaced.map((indices) => indices.join(""));
}

Deno.test("the guide replaces the members of a cluster with too many flags, and no others", async () => {
  assert.deepEqual(await replaced("01020 01020 10200", { share: 0.5, flags: 2 }), ["", "", "134"]);
});

Deno.test("two clusters that go over the limit together are both replaced", async () => {
  assert.deepEqual(await replaced("01201", { share: 0.3, flags: 0 }), ["0134"]);
});

Deno.test("a replacement is a random order, whatever it replaces", async () => {
  const { returned } = await scripted({ size: 3, cost: () => 1 }, [Array(1200).fill([0, 1, 2])], {
    guide: "art",
    flags: 0,
  });
  const counts = Map.groupBy(returned[0], ({ order }) => order.join());
  assert.equal(counts.size, 6);
  // Each of the six orders is expected 200 times, with a standard deviation of 13.
  for (const { length } of counts.values()) assert.ok(Math.abs(length - 200) < 60, `${length}`);
});

Deno.test("the warehouse files each solution under its own cluster, up to `members` of them", async () => {
  const { result } = await guided(populations("01020"), { members: 2 });
  assert.deepEqual(result.warehouse, [
    { cluster: 0, order: beginning(0, 7), objective: 7 },
    { cluster: 2, order: beginning(2, 8), objective: 8 },
    { cluster: 0, order: beginning(0, 9), objective: 9 },
    { cluster: 1, order: beginning(1, 10), objective: 10 },
  ]);
  assert.equal((await guided(populations("0"))).result.warehouse.length, 1);
});

Deno.test("the flags are not reset in a generation that creates a cluster, even if all clusters are flagged", async () => {
  const rule = { share: 0.4, flags: 2 };
  // Cluster 1 is new in the second generation and gets its flag at once, so cluster 0 reaches three flags.
  assert.deepEqual(await replaced("0000 0011 0000", rule), ["", "", "0123"]);
  // Here cluster 1 is known from the start, so the second generation resets the flags.
  assert.deepEqual(await replaced("0001 0011 0000", rule), ["", "", ""]);
  assert.deepEqual(await replaced("0100 0011 0000", rule), ["", "", ""]);
});

Deno.test("a cluster keeps its flags while it is not crowded, and while another is replaced", async () => {
  assert.deepEqual(await replaced("0001 0123 0001", { flags: 1 }), ["", "", "012"]);
  assert.deepEqual(await replaced("0002 1112 1112 0002", { flags: 1 }), ["", "", "012", "012"]);
});

Deno.test("a cluster that was just replaced does not count as flagged", async () => {
  // In the second generation cluster 0 is replaced and cluster 1 gets a flag, which must last until the third.
  assert.deepEqual(await replaced("0001 0011 1111", { share: 0.4, flags: 1 }), ["", "01", "0123"]);
});

Deno.test("the guide uses the problem's encoder unless the options name another", async () => {
  // A tour and its rotation have the same neighbours, but no object at the same position.
  const tours = [[[0, 1, 2, 3, 4], [1, 2, 3, 4, 0]]];
  const clusters = async (options) =>
    (await scripted({ size: 5, cost: () => 1, encoder: "adjacency" }, tours, { guide: "art", ...options }))
      .observed[0].clusters;
  assert.deepEqual(await clusters({ halfWidth: 0 }), [0, 0]);
  assert.deepEqual(await clusters({ halfWidth: 0, encoder: "matrix" }), [0, 1]);
});
