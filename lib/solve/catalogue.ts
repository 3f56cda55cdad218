import { artGuide } from "../guidance/art-guide.ts";
import { blindGuide, stagnationRestarts, timedRestarts, watchingGuide } from "../guidance/controls.ts";
import { annealing } from "../search/algorithms/annealing.ts";
import { ants } from "../search/algorithms/ants.ts";
import { generalAuto } from "../search/algorithms/auto.ts";
import { exhaustive } from "../search/algorithms/exhaustive.ts";
import { geneticAlgorithm } from "../search/algorithms/genetic/genetic-algorithm.ts";
import { tunedGeneticAlgorithm } from "../search/algorithms/genetic/survival.ts";
import type { Algorithm, Guide } from "../search/interfaces.ts";
import { iteratedGreedy } from "../search/algorithms/iterated-greedy.ts";
import { type Method, method } from "../search/method.ts";
import { neh } from "../search/algorithms/neh.ts";
import { swarm } from "../search/algorithms/swarm.ts";
import { tabu } from "../search/algorithms/tabu.ts";
import { niching } from "../guidance/niching.ts";

/** The algorithms that run on any problem. A problem may add its own, or bring its own version of one, such as `auto`. */
export const ALGORITHMS: Readonly<Record<string, Method<Algorithm>>> = {
  auto: { ...method({}, () => generalAuto), limits: { seconds: 10 }, parallel: true },
  ga: geneticAlgorithm,
  "tuned-ga": tunedGeneticAlgorithm,
  niching,
  exhaustive: method({}, () => exhaustive),
  neh: { ...method({}, () => neh), onlyOrders: true },
  annealing,
  "iterated-greedy": { ...iteratedGreedy, onlyOrders: true },
  tabu,
  ants: { ...ants, onlyOrders: true },
  swarm: { ...swarm, onlyOrders: true },
};

/** The guides, each of which steers any algorithm. */
export const GUIDES: Readonly<Record<string, Method<Guide | undefined>>> = {
  none: method({}, () => undefined),
  art: artGuide,
  watch: watchingGuide,
  restart: timedRestarts,
  stagnation: stagnationRestarts,
  blind: blindGuide,
};
