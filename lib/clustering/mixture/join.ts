// A group whose shape the family lacks takes several components. This joins them again.
import { identity } from "../../core/order.ts";
import type { Mixture } from "./fit.ts";
import { movesIndependently } from "./independence.ts";
import { cosine, type Observation, weightedSum } from "./observations.ts";
import { hasValley } from "./valley.ts";

/**
 * How much mean rankings must correlate: to be joined at all, to be alike, and to be alike apart from the tenth of the objects on which
 * they differ most. "This object moved far" is a common pattern within a group.
 */
const MIN_CORRELATION = { related: 0.25, alike: 0.5, trimmed: 0.9 };
/**
 * A group that has taken this many components has a long tail. A neighbour of up to this share of its size need be less alike, and may lie
 * beyond a valley, since such a tail is lumpy.
 */
const TAIL = { components: 3, share: 0.2, trimmed: 0.75 };

interface Group {
  components: number[];
  /** By observation: how many of its rows belong to the group. */
  weights: Float64Array;
  rows: number;
  mean: Float64Array;
}

/** The mixture's components in groups. */
export function joinComponents(observations: readonly Observation[], { responsibilities }: Mixture): number[][] {
  function group(components: number[], weights: Float64Array): Group {
    const rows = weights.reduce((sum, weight) => sum + weight);
    return { components, weights, rows, mean: weightedSum(observations, weights).map((sum) => sum / rows) };
  }
  let groups = responsibilities.map((weights, component) => group([component], weights));
  function join([a, b]: Group[]): number[] {
    const components = [...a.components, ...b.components];
    groups = groups.filter((other) => other !== a && other !== b);
    groups.push(group(components, a.weights.map((weight, row) => weight + b.weights[row])));
    return components;
  }

  const apart = new Set<string>();
  function belongTogether([a, b]: Group[]): boolean {
    const key = `${a.components}/${b.components}`;
    if (apart.has(key)) return false;
    apart.add(key);
    return isTail(a, b) || isTail(b, a) || (areAlike(a, b) && !hasValley(observations, a.weights, b.weights));
  }
  for (let pair; (pair = relatedPairs(groups).find(belongTogether));) join(pair);

  // Only a whole group passes the second test, and not its parts. So it is put to ever larger unions, and the largest wins.
  let found = groups.map(({ components }) => components);
  for (let pair; (pair = relatedPairs(groups)[0]);) {
    const union = join(pair);
    if (!movesIndependently(observations, pair[0].weights, pair[1].weights)) continue;
    found = [...found.filter(([component]) => !union.includes(component)), union];
  }
  return found;
}

/** The most similar first. */
function relatedPairs(groups: readonly Group[]): Group[][] {
  return groups.flatMap((b, at) => groups.slice(0, at).map((a) => ({ a, b, correlation: cosine(a.mean, b.mean) })))
    .filter(({ correlation }) => correlation > MIN_CORRELATION.related)
    .sort((x, y) => y.correlation - x.correlation).map(({ a, b }) => [a, b]);
}

function isTail(small: Group, large: Group): boolean {
  return large.components.length >= TAIL.components && small.rows <= TAIL.share * large.rows &&
    trimmedCorrelation(small.mean, large.mean) > TAIL.trimmed;
}

function areAlike({ mean: a }: Group, { mean: b }: Group): boolean {
  return trimmedCorrelation(a, b) > MIN_CORRELATION.trimmed && cosine(a, b) > MIN_CORRELATION.alike;
}

function trimmedCorrelation(a: Float64Array, b: Float64Array): number {
  const gaps = a.map((value, object) => Math.abs(value - b[object]));
  const kept = identity(a.length).sort((x, y) => gaps[y] - gaps[x]).slice(Math.ceil(a.length / 10));
  const trimmed = (mean: Float64Array): Float64Array => {
    const middle = kept.reduce((sum, object) => sum + mean[object], 0) / kept.length;
    return Float64Array.from(kept, (object) => mean[object] - middle);
  };
  return cosine(trimmed(a), trimmed(b));
}
