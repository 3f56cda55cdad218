import * as z from "zod";
import { fraction, positiveNumber, wholeNumber } from "../../core/options.ts";
import { identity, type Order, positionsOf } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Algorithm, Scored, Search, Steps } from "../interfaces.ts";
import { improveBest, type LocalSearchOptions } from "../local/descent.ts";
import { type Method, method } from "../method.ts";
import { bestOf, firstPopulation } from "../solutions.ts";

/** The options of `swarm`. The defaults of the last two are the constriction of Clerc and Kennedy (2002). */
export interface SwarmOptions extends LocalSearchOptions {
  /** The number of particles. At least 1; default 30. */
  population?: number;
  /** The share of its velocity that a particle keeps. 0 to 1; default 0.7298. */
  inertia?: number;
  /** The strongest pull toward a particle's own best position, and toward its neighbours'. Above 0; default 1.4962. */
  attraction?: number;
}

/** A point with a key for each object. Its order lists the objects by rising key. */
interface Particle {
  keys: number[];
  velocity: number[];
  /** The best position that it has visited, and the cost there. */
  bestKeys: readonly number[];
  cost: number;
}

/** The largest change of a key in one step. Keys start between 0 and 1. */
const MAX_SPEED = 0.25;

/**
 * Particle swarm optimisation (Kennedy and Eberhart 1995) on the random keys of Bean (1994), as Tasgetiren and others (2007)
 * use it for flow shops. The particles stand in a ring, and each follows the best of itself and its two neighbours.
 */
export const swarm: Method<Algorithm> = method({
  population: wholeNumber(1, 1_000_000).default(30),
  inertia: fraction().default(0.7298),
  attraction: positiveNumber().default(1.4962),
  localSearch: z.boolean().optional(),
}, ({ population, localSearch, ...forces }) =>
  function* (search: Search): Steps {
    const { problem, random } = search;
    if (problem.size < 2) return;
    let solutions = firstPopulation(search, population);
    const particles = solutions.map((solution) => particleAt(solution, random));
    while (true) {
      const shown = yield* improveBest(search, solutions, localSearch);
      (yield shown).forEach((solution, index) => {
        if (solution !== shown[index]) particles[index] = particleAt(solution, random);
        else remember(particles[index], solution, { moved: solution !== solutions[index] });
      });
      solutions = [];
      for (const [index, particle] of particles.entries()) {
        const leader = bestOf([particles.at(index - 1)!, particles[(index + 1) % population], particle]);
        solutions.push(...search.evaluate([advance(particle, leader, { ...forces, random })]));
      }
    }
  });

function particleAt({ order, cost }: Scored, random: Random): Particle {
  const keys = positionsOf(order).map((position) => (position + random.next()) / order.length);
  return { keys, velocity: keys.map(() => MAX_SPEED * (2 * random.next() - 1)), bestKeys: keys.slice(), cost };
}

/**
 * Updates the particle's best position. If a local search changed its order, its keys are first reassigned to match.
 */
function remember(particle: Particle, { order, cost }: Scored, { moved }: { moved: boolean }): void {
  if (moved) particle.keys.toSorted((a, b) => a - b).forEach((key, position) => particle.keys[order[position]] = key);
  if (cost <= particle.cost) [particle.bestKeys, particle.cost] = [particle.keys.slice(), cost];
}

/** Moves the particle one step, and returns its new order. */
function advance(
  { keys, velocity, bestKeys }: Particle,
  leader: Particle,
  { inertia, attraction, random }: { inertia: number; attraction: number; random: Random },
): Order {
  for (let object = 0; object < keys.length; object++) {
    const pull = random.next() * (bestKeys[object] - keys[object]) +
      random.next() * (leader.bestKeys[object] - keys[object]);
    velocity[object] = Math.max(-MAX_SPEED, Math.min(MAX_SPEED, inertia * velocity[object] + attraction * pull));
    keys[object] += velocity[object];
  }
  return identity(keys.length).sort((a, b) => keys[a] - keys[b]);
}
