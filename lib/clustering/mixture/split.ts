import { identity } from "../../core/order.ts";
import type { Random } from "../../core/random.ts";
import type { Fitter, Mixture } from "./fit.ts";
import { addTo, dot, weightedSum } from "./observations.ts";

const POWER_ITERATIONS = 8;

/** The mixture with one component cut in two. It is the one whose rows spread most along one direction, and the cut is across it. */
export function split(fitter: Fitter, { components, responsibilities }: Mixture, random: Random): Mixture {
  const { observations } = fitter;
  const cuts = responsibilities.map((weights) => {
    const rows = weights.reduce((sum, weight) => sum + weight);
    const mean = weightedSum(observations, weights).map((sum) => sum / rows);
    const members = identity(weights.length).filter((row) => weights[row] > 0);
    let direction = mean.map(() => random.next() - 0.5);
    let [offset, spread] = [0, 0];
    for (let round = 0; round < POWER_ITERATIONS; round++) {
      const next = new Float64Array(mean.length);
      offset = dot(mean, direction);
      for (const row of members) {
        addTo(next, observations[row].point, weights[row] * (dot(observations[row].point, direction) - offset));
      }
      spread = Math.sqrt(dot(next, next)) || 0;
      direction = next.map((value) => value / (spread || 1));
    }
    let total = -rows * dot(mean, mean);
    for (const row of members) total += weights[row] * dot(observations[row].point, observations[row].point);
    // Even in noise the widest direction has this share of the variance (Marchenko and Pastur's bound).
    const edge = 1 + Math.sqrt(mean.length / rows);
    const [share, chance] = [spread / total || 0, edge * edge / mean.length];
    return { direction, offset: dot(mean, direction), promise: rows * (share - chance) || -Infinity };
  });
  const index = cuts.reduce((best, cut, at) => cut.promise > cuts[best].promise ? at : best, 0);
  const { direction, offset } = cuts[index];
  const halves = [true, false].map((side) =>
    responsibilities[index].map((weight, row) => dot(observations[row].point, direction) > offset === side ? weight : 0)
  );
  return fitter.start(halves, components.toSpliced(index, 1));
}
