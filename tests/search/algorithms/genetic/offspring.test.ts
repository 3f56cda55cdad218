import assert from "node:assert/strict";
import { solve } from "../../../../lib/mod.ts";

const DRAWS = 2400;

/** Breeds two parents again and again. Returns each generation's children, with orders written as words. */
async function offspring(parents, options) {
  const starts = parents.map((word) => [...word].map(Number));
  const generations = [];
  await solve({ size: starts[0].length, cost: () => 1 }, {
    algorithm: "ga",
    population: 2,
    starts,
    selection: (population) => population,
    guide: () => ({ review: () => new Map(starts.entries()), clusters: () => [] }),
    observer: ({ orders }) => generations.push(orders.map((order) => order.join(""))),
    generations: 1 + DRAWS,
    ...options,
  });
  return generations.slice(1);
}

/** Asserts that the outcomes are drawn evenly from `cases`, each count to within four standard deviations. */
function assertDrawnFrom(outcomes, cases) {
  const [counts, weights] = [outcomes, cases].map((words) => Object.groupBy(words, String));
  assert.deepEqual(Object.keys(counts).sort(), Object.keys(weights).sort());
  for (const [outcome, { length }] of Object.entries(counts)) {
    const expected = outcomes.length * weights[outcome].length / cases.length;
    assert.ok(Math.abs(length - expected) < 4 * Math.sqrt(expected), `${outcome}: ${length} against ${expected}`);
  }
}

const [MOTHER, FATHER] = ["01234", "24013"];
const POSITIONS = [0, 1, 2, 3, 4];
const POSITION_PAIRS = POSITIONS.flatMap((first) => POSITIONS.map((second) => [first, second]));
/** A stretch runs between two positions that are drawn independently, and includes both. */
const STRETCHES = POSITION_PAIRS.map((ends) => [Math.min(...ends), Math.max(...ends) + 1]);
const without = (word, objects) => [...word].filter((object) => !objects.includes(object)).join("");

// Each crossover as textbooks define it, with all the cuts that it can draw.
const CROSSOVERS = {
  "single-point": {
    cuts: [1, 2, 3, 4],
    child: (kept, other, cut) => kept.slice(0, cut) + without(other, kept.slice(0, cut)),
  },
  "order": {
    cuts: STRETCHES,
    child(kept, other, [from, to]) {
      const stretch = kept.slice(from, to);
      const rest = without(other.slice(to) + other.slice(0, to), stretch);
      return rest.slice(kept.length - to) + stretch + rest.slice(0, kept.length - to);
    },
  },
  "linear-order": {
    cuts: STRETCHES,
    child(kept, other, [from, to]) {
      const stretch = kept.slice(from, to), rest = without(other, stretch);
      return rest.slice(0, from) + stretch + rest.slice(from);
    },
  },
  "partially-mapped": {
    cuts: STRETCHES,
    child(kept, other, [from, to]) {
      const stretch = kept.slice(from, to);
      const mapped = (object) => stretch.includes(object) ? mapped(other[kept.indexOf(object)]) : object;
      return POSITIONS.map((at) => at >= from && at < to ? kept[at] : mapped(other[at])).join("");
    },
  },
  // The parents' cycles are the positions 0, 2 and the positions 1, 3, 4.
  "cycle": { cuts: [undefined], child: (kept, other) => kept[0] + other[1] + kept[2] + other[3] + other[4] },
};

for (const [crossover, { cuts, child }] of Object.entries(CROSSOVERS)) {
  Deno.test(`the ${crossover} crossover draws its cuts evenly, and gives each parent's child for the same cuts`, async () => {
    const pairs = await offspring([MOTHER, FATHER], { crossover, crossoverRate: 1, mutationRate: 0 });
    assertDrawnFrom(
      pairs.map((pair) => pair.sort().join()),
      cuts.map((cut) => [child(MOTHER, FATHER, cut), child(FATHER, MOTHER, cut)].sort().join()),
    );
  });
}

// What each mutation makes of 0123, for the twelve ordered pairs of positions.
const twice = (words) => [...words, ...words];
const SWAPS = twice(["1023", "2103", "3120", "0213", "0321", "0132"]);
const SHIFTS = [...twice(["1023", "0213", "0132"]), "1203", "1230", "0231", "2013", "3012", "0312"];
const INVERSIONS = twice(["1023", "2103", "3210", "0213", "0321", "0132"]);
const MUTATIONS = { "swap": SWAPS, "shift": SHIFTS, "inversion": INVERSIONS, "swap-or-shift": [...SWAPS, ...SHIFTS] };

for (const [mutation, cases] of Object.entries(MUTATIONS)) {
  Deno.test(`the ${mutation} mutation draws evenly from its moves`, async () => {
    assertDrawnFrom((await offspring(["0123", "0123"], { mutation, crossoverRate: 0, mutationRate: 1 })).flat(), cases);
  });
}
