import type { Steps } from "../interfaces.ts";
import { Archive } from "./archive.ts";
import type { Explorer, FrontSearch, Point } from "./interfaces.ts";

const MAX_LAYER = 1000;

/**
 * Pareto local search, which each call continues. It scans the neighbours of each of the archive's points once. It then scans
 * the best of the neighbours that it has scored, layer by layer, since some points of a front are next to no other.
 */
export function paretoLocalSearch({ scan }: Explorer): (search: FrontSearch) => Steps {
  const [scannedPoints, scannedCosts] = [new WeakSet<Point>(), new Set<string>()];
  let [layer, nextLayer]: [Point[], Archive<Point>] = [[], new Archive(MAX_LAYER)];

  function note(point: Point): Point {
    if (nextLayer.admits(point.costs) && !scannedCosts.has(String(point.costs))) nextLayer.add(point);
    return point;
  }

  function nextPoint({ archive, random }: FrontSearch): Point | undefined {
    const fresh = archive.members.filter((point) => !scannedPoints.has(point));
    if (fresh.length > 0) return fresh[random.below(fresh.length)];
    if (layer.length === 0) [layer, nextLayer] = [random.shuffle([...nextLayer.members]), new Archive(MAX_LAYER)];
    return layer.pop();
  }

  return function* (search: FrontSearch): Steps {
    const noting: FrontSearch = { ...search, evaluate: (solutions) => search.evaluate(solutions).map(note) };
    for (let point; scan && (point = nextPoint(search));) {
      scannedPoints.add(point);
      const known = scannedCosts.size;
      if (scannedCosts.add(String(point.costs)).size === known) continue;
      yield* scan(noting, point);
      yield [point];
    }
  };
}
