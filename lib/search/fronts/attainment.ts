import type { Costs } from "./costs.ts";

/**
 * The attainment surface of several runs with two objectives: the corners of the region that at least `count` of their
 * fronts reach, sorted by the first objective. With half of the runs it is the median surface.
 */
export function attainmentSurface(fronts: readonly (readonly Costs[])[], count: number): Costs[] {
  const points = fronts.flatMap((front, run) => front.map(([x, y]) => ({ x, y, run }))).sort((a, b) => a.x - b.x);
  const lowest = new Float64Array(fronts.length).fill(Infinity);
  const corners: Costs[] = [];
  points.forEach(({ x, y, run }, index) => {
    lowest[run] = Math.min(lowest[run], y);
    if (points[index + 1]?.x === x) return;
    const reached = lowest.toSorted()[count - 1];
    if (reached < (corners.at(-1)?.[1] ?? Infinity)) corners.push([x, reached]);
  });
  return corners;
}
