// The kinds of data on which groups.ts measures `cluster`.
import { shifted, swapped } from "../../lib/core/moves.ts";
import { mallowsRankings, plackettLuceRankings, simulate } from "../../lib/clustering/simulated-rankings.ts";
import { partialRankings, perturbedSeeds, Random } from "../../lib/mod.ts";

const own = (draw) => (options) => simulate({ owner: "The benchmark", concentration: 0 }, options, draw);
const normal = (random) => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
const moved = (move) =>
  own((centre, moves, random) =>
    Array.from({ length: moves }).reduce(
      (order) => move(order, random.below(order.length), random.below(order.length)),
      centre,
    )
  );

/** Each takes its own measure of noise as `concentration`: a standard deviation in places, or a number of moves. */
const GENERATORS = {
  mallows: mallowsRankings,
  luce: plackettLuceRankings,
  thurstone: own((centre, noise, random) =>
    centre.map((object, place) => [object, place + noise * normal(random)]).sort((a, b) => a[1] - b[1]).map((
      [object],
    ) => object)
  ),
  shifts: moved(shifted),
  swaps: moved(swapped),
};

/** Every second row keeps only its first three places. */
const topThree = (rows) => rows.map((row, index) => index % 2 ? row.slice(0, 3) : row);

/** Every row becomes ratings: runs of one to four neighbours are tied. */
function tied(rows, random) {
  return rows.map((row) => {
    const [left, places] = [row.slice(), []];
    while (left.length > 0) places.push(left.splice(0, random.between(1, 4)));
    return places.map((tie) => tie.length === 1 ? tie[0] : tie);
  });
}

/** Groups are of unequal size: the largest is three times the smallest. */
function kind(generator, concentration, [objects, groups, rows], { shares, change } = {}) {
  return (seed) => {
    const sizes = shares ?? Array.from({ length: groups }, (_, group) => 1 + 2 * group / Math.max(1, groups - 1));
    const data = GENERATORS[generator]({ objects, rows, groups: sizes, concentration, seed });
    if (!change) return data;
    return {
      ...data,
      permutations: partialRankings(change(data.permutations, new Random(`${seed}/ties`)), { objects }),
    };
  };
}

function paper(options) {
  return (seed) => {
    const { seeds, ...data } = perturbedSeeds({ ...options, seed });
    return { ...data, centres: seeds };
  };
}

/** Data with several groups, by name: (objects, groups, rows). */
export const GROUPED = {
  "Mallows, θ = 0.7 (10, 3, 600)": kind("mallows", 0.7, [10, 3, 600]),
  "Mallows, θ = 0.45 (10, 3, 600)": kind("mallows", 0.45, [10, 3, 600]),
  "Mallows, θ = 0.9 (6, 2, 400)": kind("mallows", 0.9, [6, 2, 400]),
  "Mallows, θ = 0.7 (12, 3, 50)": kind("mallows", 0.7, [12, 3, 50]),
  "Mallows, θ = 0.15 (40, 5, 1,000)": kind("mallows", 0.15, [40, 5, 1000]),
  "Mallows, θ = 0.35 (30, 30, 2,000)": kind("mallows", 0.35, [30, 30, 2000]),
  "Mallows, θ = 0.55, with a group of 2% (15, 4, 1,000)": kind("mallows", 0.55, [15, 4, 1000], {
    shares: [48, 30, 20, 2],
  }),
  "Mallows, θ = 0.8, half cut to the top 3 (10, 3, 800)": kind("mallows", 0.8, [10, 3, 800], { change: topThree }),
  "Mallows, θ = 0.6, with ties (12, 4, 800)": kind("mallows", 0.6, [12, 4, 800], { change: tied }),
  "Plackett-Luce, log-worths 0.55 apart (10, 3, 10,000)": kind("luce", 0.55, [10, 3, 10_000]),
  "Plackett-Luce, log-worths 0.15 apart (25, 8, 1,500)": kind("luce", 0.15, [25, 8, 1500]),
  "Plackett-Luce, log-worths 0.5 apart, with ties (10, 3, 600)": kind("luce", 0.5, [10, 3, 600], { change: tied }),
  "Thurstone, noise of 2.5 places (12, 4, 800)": kind("thurstone", 2.5, [12, 4, 800]),
  "Thurstone, noise of 1.5 places (6, 3, 5,000)": kind("thurstone", 1.5, [6, 3, 5000]),
  "3 random shifts (10, 3, 600)": kind("shifts", 3, [10, 3, 600]),
  "8 random shifts (40, 5, 1,000)": kind("shifts", 8, [40, 5, 1000]),
  "14 random swaps (40, 8, 1,200)": kind("swaps", 14, [40, 8, 1200]),
  "3 random swaps (15, 4, 3,000)": kind("swaps", 3, [15, 4, 3000]),
};

/** The paper's data, under each reading of "perturbed". */
export const PERTURBED = {
  "The paper's seeds (40, 5, 2,500)": paper({}),
  "The paper's seeds (20, 5, 2,500)": paper({ objects: 20 }),
  "The paper's seeds (10, 5, 2,500)": paper({ objects: 10 }),
  "The paper's seeds (100, 15, 1,500)": paper({ objects: 100, seeds: 15, perSeed: 100 }),
  "The paper's seeds, with shifts (40, 5, 2,500)": paper({ perturbation: "shifts" }),
  "The paper's seeds, with swaps (40, 5, 2,500)": paper({ perturbation: "swaps" }),
};

/** Data without groups. */
export const UNGROUPED = {
  "Noise (5, 1, 5,000)": kind("mallows", 0, [5, 1, 5000]),
  "Noise (10, 1, 50)": kind("mallows", 0, [10, 1, 50]),
  "Noise (10, 1, 1,000)": kind("mallows", 0, [10, 1, 1000]),
  "Noise (40, 1, 5,000)": kind("mallows", 0, [40, 1, 5000]),
  "Mallows, θ = 0.5 (10, 1, 5,000)": kind("mallows", 0.5, [10, 1, 5000]),
  "Mallows, θ = 0.7, half cut to the top 3 (10, 1, 1,000)": kind("mallows", 0.7, [10, 1, 1000], { change: topThree }),
  "Plackett-Luce, log-worths 0.3 apart (15, 1, 2,000)": kind("luce", 0.3, [15, 1, 2000]),
  "Thurstone, noise of 4 places (12, 1, 5,000)": kind("thurstone", 4, [12, 1, 5000]),
  "Thurstone, noise of 2 places (6, 1, 5,000)": kind("thurstone", 2, [6, 1, 5000]),
  "The paper's seed (20, 1, 2,500)": paper({ objects: 20, seeds: 1, perSeed: 2500 }),
  "2 random shifts (8, 1, 1,000)": kind("shifts", 2, [8, 1, 1000]),
  "4 random shifts (20, 1, 2,000)": kind("shifts", 4, [20, 1, 2000]),
  "3 random swaps (15, 1, 2,000)": kind("swaps", 3, [15, 1, 2000]),
};
