// The runs whose results seeded-results.json records: every algorithm on every kind of problem, and every guide.
import * as kit from "../../lib/mod.ts";

const random = new kit.Random("seeded runs");
const rows = (height, width) =>
  Array.from({ length: height }, () => Array.from({ length: width }, () => random.between(1, 99)));
const weights = rows(14, 14);

const PROBLEMS = {
  "flexible flow shop": kit.flexibleFlowShop(kit.generateShop({ jobs: 20, stages: 4, seed: 5 })),
  "flow shop": kit.permutationFlowShop({ times: rows(18, 8) }),
  "job shop": kit.jobShop({
    routes: rows(7, 5).map((times) => random.permutation(5).map((machine) => ({ machine, time: times[machine] }))),
  }),
  "open shop": kit.openShop({ times: rows(5, 5) }),
  "tour": kit.travellingSalesman({ coordinates: rows(30, 2), metric: "EUC_2D" }),
  "assignment": kit.quadraticAssignment({ flows: rows(14, 14), distances: rows(14, 14) }),
  "ordering": kit.linearOrdering({ weights: rows(22, 22) }),
  "cost only": { size: 14, cost: (order) => order.reduce((sum, at, i) => sum + i * weights[at][order.at(i - 1)], 0) },
};
const ALGORITHMS = [
  "auto",
  "ga",
  "tuned-ga",
  "niching",
  "neh",
  "annealing",
  "iterated-greedy",
  "tabu",
  "ants",
  "swarm",
];
/** Options under which each guide acts within the budget. */
const GUIDES = {
  art: { flags: 3 },
  watch: {},
  restart: { period: 7 },
  stagnation: { patience: 3 },
  blind: { flags: 3 },
};
const GENETIC_OPERATORS = [
  { selection: "rank", crossover: "order", mutation: "swap" },
  { selection: "roulette", crossover: "partially-mapped", mutation: "shift" },
  { elites: 2, crossover: "cycle", mutation: "inversion" },
];

const shop = PROBLEMS["flexible flow shop"];

/** Each run's problem and options, by its name. */
export const SEEDED_RUNS = Object.fromEntries([
  ...Object.entries(PROBLEMS).flatMap(([name, problem]) =>
    ALGORITHMS.map((algorithm) => [`${algorithm} on ${name}`, [problem, { algorithm }]])
  ),
  ...Object.entries(GUIDES).flatMap(([guide, options]) =>
    ["ga", "annealing"].map((
      algorithm,
    ) => [`${algorithm} with guide ${guide}`, [shop, { algorithm, guide, ...options }]])
  ),
  ...GENETIC_OPERATORS.map((
    options,
  ) => [`ga with ${options.crossover} crossover`, [shop, { algorithm: "ga", ...options }]]),
  ["exhaustive", [{ size: 6, cost: (order) => weights[order[0]][order[3]] + order[1] }, { algorithm: "exhaustive" }]],
  ["milp", [kit.flexibleFlowShop(kit.generateShop({ jobs: 3, stages: 2, seed: 5 })), { algorithm: "milp" }]],
]);

/** A line that changes with the run's random stream, even where the best objective does not. */
export async function fingerprint([problem, options]) {
  const result = await kit.solve(problem, { seed: 7, evaluations: 6000, ...options });
  const { objective, generations, replacements, trace, order, warehouse } = result;
  const beatsGiven = ({ objective }) => (result.maximise ? -1 : 1) * (objective - result.givenObjective) < 0;
  // The given order is the first evaluation.
  const improvements = [1, ...trace.filter(beatsGiven).map(({ evaluations }) => evaluations)];
  return `objective ${objective}; generations ${generations}; replacements ${replacements}; ` +
    `${improvements.length} improvements, the last at ${improvements.at(-1)}; kept ${warehouse?.length ?? 0}; ` +
    `order ${order.join(" ")}`;
}
