// The Mallows model with the Hamming distance: an order's probability falls by the factor exp(−θ) for each object that is not
// in its place in the centre. It suits copies in which a few objects have changed places, however far apart those are.
import { identity, type Order, positionsOf } from "../../core/order.ts";
import type { Family, Fitted } from "./family.ts";
import { concentrationAt, type Mallows, mallows, PRIOR_ROWS } from "./mallows.ts";
import { type Observation, weightedSum } from "./observations.ts";

export const hamming: Family<Mallows> = {
  name: "hamming",
  renumbered: mallows.renumbered,
  penalty: mallows.penalty,

  logProbability({ centre, concentration }): (observation: Observation) => number {
    const positions = Int32Array.from(positionsOf(centre));
    const logSum = logSummer(concentration, centre.length);
    const logNorm = logSum(centre.length, centre.length);
    return ({ order, shape: { tieStart } }) => {
      let logarithm = -logNorm;
      for (let end = order.length, first; end > 0; end = first) {
        first = tieStart[end - 1];
        let inPlace = 0;
        for (let at = first; at < end; at++) {
          inPlace += Number(positions[order[at]] >= first && positions[order[at]] < end);
        }
        logarithm += end - first === 1 ? concentration * inPlace : logSum(end - first, inPlace);
      }
      return logarithm;
    };
  },

  update(observations, weights): Fitted<Mallows> {
    const { centre, inPlace } = modalOrder(observations, weights);
    const concentration = concentrationAt((tried) => expectedInPlace(tried, centre.length) < inPlace);
    const parameters = { centre, concentration };
    return { parameters, logProbabilities: new Float64Array(observations.map(hamming.logProbability(parameters))) };
  },
};

/** The order with each position's commonest object, as far as that is possible, and the share of untied objects that are in place. */
function modalOrder(observations: readonly Observation[], weights: Float64Array): { centre: Order; inPlace: number } {
  const sum = weightedSum(observations, weights);
  const objects = sum.length;
  const members = identity(observations.length).filter((row) => weights[row] > 0);
  const tally = new Float64Array(objects);
  function count(position: number): void {
    tally.fill(0);
    for (const row of members) {
      const { order, shape: { tieStart } } = observations[row];
      if (tieStart[position] === position && tieStart[position + 1] !== position) {
        tally[order[position]] += weights[row];
      }
    }
  }
  let [hits, untied] = [PRIOR_ROWS, PRIOR_ROWS * objects];
  const claims = identity(objects).map((position) => {
    count(position);
    let object = 0;
    for (let other = 0; other < objects; other++) {
      untied += tally[other];
      if (tally[other] > tally[object]) object = other;
    }
    return { position, object, rows: tally[object] };
  });
  const [centre, left] = [
    new Array<number>(objects).fill(-1),
    new Set(identity(objects).sort((a, b) => sum[a] - sum[b])),
  ];
  for (const { position, object, rows } of claims.sort((a, b) => b.rows - a.rows)) {
    if (rows === 0 || !left.delete(object)) continue;
    centre[position] = object;
    hits += rows;
  }
  const rest = left.values();
  centre.forEach((object, position) => {
    if (object >= 0) return;
    count(position);
    hits += tally[centre[position] = rest.next().value!];
  });
  return { centre, inPlace: hits / untied };
}

/** The expected share of objects that are in place. The recursion is that of Erlang's loss formula. */
function expectedInPlace(concentration: number, objects: number): number {
  const excess = Math.expm1(concentration);
  let last = 1;
  for (let size = 1; size < objects; size++) last = excess * last / (size + excess * last);
  return (1 + excess) / (objects + excess * last);
}

/**
 * Makes the function that sums exp(θ × objects in place) over the orders of a tie, of which `fitting` objects have their place
 * within it, as a logarithm. The sum is that of C(fitting, j) × (exp(θ) − 1)^j × (size − j)! over j.
 */
function logSummer(concentration: number, objects: number): (size: number, fitting: number) => number {
  const excess = Math.expm1(concentration);
  const logFactorials = new Float64Array(objects + 1);
  for (let size = 2; size <= objects; size++) logFactorials[size] = logFactorials[size - 1] + Math.log(size);
  const known = new Map<number, number>();
  return (size, fitting) => {
    const key = size * (objects + 1) + fitting;
    if (known.has(key)) return known.get(key)!;
    let [logarithm, term, sum] = [logFactorials[size], 1, 1];
    for (let j = 0; j < fitting; j++) {
      sum += term *= excess * (fitting - j) / ((j + 1) * (size - j));
      if (sum > 1e100) [logarithm, term, sum] = [logarithm + Math.log(sum), term / sum, 1];
    }
    return known.set(key, logarithm + Math.log(sum)).get(key)!;
  };
}
