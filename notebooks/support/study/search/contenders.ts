// The problem families and solver settings with which notebook 9 compares searches with and without clusters.
import { fileURLToPath } from "node:url";
import {
  flexibleFlowShop,
  generateShop,
  type Problem,
  quadraticAssignment,
  Random,
  type Solver,
} from "../../../../lib/mod.ts";
import { combinations } from "../clustering/design.ts";

/** A kind of instance, and how the genetic algorithm is set up for it. */
export interface Family {
  instance(seed: number): Problem;
  /** Options that every contender gets. */
  common: Solver;
  /** The population sizes that are tried without niching and with it. */
  populations: { plain: number[]; niching: number[] };
  /** The three settings of the niching network that are tried. */
  niches: Solver[];
}

/** The contender without clusters. */
export const CLUSTER_FREE: string = "No clusters";

const SHOP_NICHES = [{ halfWidth: 3, firstVigilance: 0.75 }, { halfWidth: 2, firstVigilance: 0.6 }, {
  halfWidth: 1,
  firstVigilance: 0.5,
}];
/** Three ways to keep a population diverse without clusters: its size alone, weaker selection, and restarts. */
const PLAIN_VARIANTS = [{}, { tournamentSize: 1, mutationRate: 0.5 }, { guide: "stagnation" }];

/** The families by name. */
export const FAMILIES: Readonly<Record<string, Family>> = {
  "Shops of 20 jobs": {
    instance: (seed) => flexibleFlowShop(generateShop({ problem: 1, seed })),
    common: {},
    populations: { plain: [100, 200, 400, 800], niching: [25, 50, 100, 200] },
    niches: SHOP_NICHES,
  },
  "Shops of 60 to 90 jobs": {
    instance: (seed) => flexibleFlowShop(generateShop({ problem: 2 + seed % 5, seed })),
    common: {},
    populations: { plain: [50, 100, 200, 400], niching: [15, 25, 50, 100] },
    niches: SHOP_NICHES,
  },
  "Assignments of 50, with local search": {
    instance: sparseAssignment,
    common: { localSearch: true, crossover: "cycle" },
    populations: { plain: [8, 12, 20, 32], niching: [8, 12, 20, 32] },
    niches: [0.2, 0.4, 0.7].map((firstVigilance) => ({ halfWidth: 0, firstVigilance })),
  },
};

/** Twelve settings for each contender: four population sizes, each in three variants. */
export function contenders({ common, populations, niches }: Family): Record<string, Record<string, Solver>> {
  const module = fileURLToPath(new URL("./cluster-operators.ts", import.meta.url));
  const own = (option: string, ...names: string[]): Solver[] =>
    names.map((name) => ({ [option]: { module, export: name } }));
  const settings = (algorithm: string, population: number[], variant: Solver[]): Record<string, Solver> =>
    Object.fromEntries(
      combinations({ population, variant }).map(({ population, variant }) => {
        const options = { population, ...variant };
        return [describe(options), { algorithm, ...common, ...options }];
      }),
    );
  const tuned = (variants: Solver[]): Record<string, Solver> => settings("tuned-ga", populations.plain, variants);
  return {
    [CLUSTER_FREE]: tuned(PLAIN_VARIANTS),
    "Niching": settings("niching", populations.niching, niches),
    "Even breeding": tuned(own("selection", "evenCoarse", "evenMedium", "evenFine")),
    "Leaving crowds": tuned(own("mutation", "leaveCoarse", "leaveMedium", "leaveFine")),
    "The paper's guide": tuned([25, 100, 400].map((flags) => ({ guide: "art", flags }))),
  };
}

function describe(options: Solver): string {
  return Object.entries(options).map(([name, value]) => `${name} ${Object(value).export ?? value}`).join(", ");
}

/** Fifty places at random in a square, at city-block distances, with a flow between 8% of the pairs of facilities. */
function sparseAssignment(seed: number): Problem {
  const random = new Random(`${seed}/assignment`);
  const places = Array.from({ length: 50 }, () => [random.below(100), random.below(100)]);
  const distances = places.map(([x, y]) => places.map(([u, v]) => Math.abs(x - u) + Math.abs(y - v)));
  const flows = places.map(() => places.map(() => 0));
  for (let one = 0; one < places.length; one++) {
    for (let other = 0; other < one; other++) {
      if (random.chance(0.08)) flows[one][other] = flows[other][one] = random.between(1, 10);
    }
  }
  return quadraticAssignment({ distances, flows });
}
