import type { Costs } from "../../../../search/fronts/costs.ts";
import type { Explorer, FrontSearch, Point } from "../../../../search/fronts/interfaces.ts";
import type { Steps } from "../../../../search/interfaces.ts";
import { type Range, valueAt } from "../../../../search/local/phase.ts";
import type { ObjectiveFunction } from "../../../model/objectives.ts";
import type { ShopModel } from "../../../model/shop-model.ts";
import { fitsKernel, MAX_HORIZON } from "../kernel.ts";
import { FlowTables } from "../tables.ts";
import { temperatureUnit } from "./auto.ts";
import { loadLine } from "./kernel.ts";

/** The kernel has a lane for each objective. */
const MAX_OBJECTIVES = 4;

const MOVES_PER_GENERATION = 2000;
const MAX_FINDS = 32;
// The settings were tuned on shops from Taillard's generator with other seeds than his.
const REACH = 30;
const RUN_LENGTH_PER_SQUARED_JOB = 300;
const SCANNED_PER_JOB = 100;
/** For a count these are numbers of jobs, and otherwise multiples of `temperatureUnit`. */
const TEMPERATURES: Readonly<Record<ObjectiveFunction["combine"], Range>> = {
  sum: [2, 0.3],
  max: [0.1, 0.02],
  count: [0.1, 0.015],
};
/** A small shop has time for many runs. The later ones start hotter by a random factor, so that they find other orders. */
const USUAL_RUNS = 20;
const REHEATING: Range = [1, 6];
/** A weight that turns any lateness into a count of 1, and a time that stands for infinity. */
const [STEEP, NEVER] = [1e6, 1e20];

/** Searches between the ends of a flow shop's front, in the kernel. Its values only steer the search, and are never reported. */
export function flowShopExplorer(
  { random }: FrontSearch,
  model: ShopModel,
  objectives: readonly ObjectiveFunction[],
): Explorer | undefined {
  if (objectives.length > MAX_OBJECTIVES) return undefined;
  const scale = fitsKernel(model.timeScale) ? 1 : MAX_HORIZON / model.timeScale.horizon;
  const tables = new FlowTables(model, scale), { jobs } = tables;
  const { kernel, orderAt } = loadLine(tables, objectives[0], { scale, random });
  const findWords = 4 * Math.ceil(jobs / 4) + 4;
  const addresses = [32 * jobs, 80, 4 * findWords * MAX_FINDS].map(kernel.allocate);
  kernel.setUpTradeOffs(...addresses, 4 * findWords, MAX_FINDS);
  // Nothing is allocated from here on, so the views stay valid.
  const [terms, settings, values] = addresses.map((address) => new Float32Array(kernel.memory.buffer, address));
  const [order, finds] = [orderAt, addresses[2]].map((address) => new Int32Array(kernel.memory.buffer, address));
  objectives.forEach(({ combine, from, weights, hasReleases }, lane) => {
    for (let job = 0; job < jobs; job++) {
      terms[8 * job + lane] = Math.min(NEVER, scale * from[job]);
      terms[8 * job + 4 + lane] = combine === "count" ? STEEP : weights[job];
    }
    settings[4 + lane] = combine === "max" ? -NEVER : 0;
    settings[8 + lane] = combine === "count" ? 1 : Infinity;
    new Int32Array(settings.buffer, settings.byteOffset)[12 + lane] = combine === "max" ? -1 : 0;
    settings[16 + lane] = combine === "count" || hasReleases ? 0 : Infinity;
  });
  /** What turns each of the kernel's values into a cost. */
  const factors = objectives.map((objective) => objective.cost(1) / (objective.combine === "count" ? 1 : scale));
  const units = objectives.map((objective) => temperatureUnit(tables, objective));
  const reach = Math.min(jobs, REACH);

  let runs = 0;

  function start(point: Point): void {
    order.set(point.order);
    kernel.startTradeOffs();
  }

  /** Makes so many moves. The latest finds are scored first, since they often dominate the earlier ones. */
  function run(search: FrontSearch, moves: number, tryMoves: (moves: number) => number): void {
    search.spend(moves);
    for (let left = moves; left > 0;) {
      left -= tryMoves(left);
      for (let at = findWords * (kernel.found() - 1); at >= 0; at -= findWords) {
        const costs: Costs = factors.map((factor, lane) => factor * values[at + lane]);
        if (search.archive.admits(costs)) search.offer({ order: Array.from(finds.subarray(at + 4, at + 4 + jobs)) });
      }
    }
  }

  return {
    hasFastMoves: true,
    runLength: RUN_LENGTH_PER_SQUARED_JOB * jobs * jobs,
    *anneal(search: FrontSearch, point: Point, weights: readonly number[]): Steps {
      start(point);
      settings.set(weights.map((weight, lane) => weight * factors[lane]));
      const ends = tables.timeJobs(
        point.order,
        objectives[0].releases.map((time) => scale * time),
        new Float64Array(jobs),
      );
      const heats = objectives.map(({ from, weights }, lane) =>
        settings[lane] *
        units[lane](weights.reduce((sum, weight, job) => ends[job] > scale * from[job] ? sum + weight : sum, 0))
      );
      const reheating = ++runs > USUAL_RUNS ? valueAt(REHEATING, random.next()) : 1;
      const ranges = objectives.map((
        { combine },
      ): Range => [reheating * TEMPERATURES[combine][0], TEMPERATURES[combine][1]]);
      while (true) {
        const done = search.progress();
        const temperature = heats.reduce(
          (sum, heat, lane) => sum + heat * valueAt(ranges[lane], done),
          0,
        );
        run(search, MOVES_PER_GENERATION, (moves) => kernel.annealSum(moves, temperature, reach));
        yield [point];
      }
    },
    *scan(search: FrontSearch, point: Point): Steps {
      start(point);
      for (let left = SCANNED_PER_JOB * jobs; left > 0; left -= MOVES_PER_GENERATION) {
        run(search, Math.min(left, MOVES_PER_GENERATION), (moves) => kernel.explore(moves, reach));
        yield [];
      }
    },
  };
}
