// The one list of fast paths, and of the features that each handles. A problem with any other feature gets the general code.
import { milpShortcuts } from "../milp/shortcuts.ts";
import type { Feature } from "../model/features.ts";
import { earliestEnds, lowerBound } from "../model/lower-bound.ts";
import type { ShopModel } from "../model/shop-model.ts";
import { blocking } from "../rules/blocking.ts";
import { breaks } from "../rules/breaks.ts";
import { noWait } from "../rules/no-wait.ts";
import { bestKnownUnderRule } from "./best-known.ts";
import { blockingSearch } from "./blocking/shortcuts.ts";
import { noWaitSearch } from "./no-wait/shortcuts.ts";
import { compiledDecoding } from "./compiled-decoder/compiled-decoder.ts";
import { auto as searchGraph } from "./critical-path/auto.ts";
import { loadBound, oneMachineBound } from "./critical-path/lower-bound.ts";
import { operationDecoding } from "./critical-path/shortcuts.ts";
import { type FastPath, hasOnly, type Shortcuts } from "./fast-path.ts";
import { flowShopSearch } from "./flow-shop/shortcuts.ts";
import { auto as beamAuto } from "./rule-decoder/auto.ts";
import { ruleDecoding } from "./rule-decoder/shortcuts.ts";
import { sequencingBound } from "./sequencing-bound/sequencing-bound.ts";
import { autoForOwnObjective } from "./similar-objective/auto.ts";
import { ordersFirst, ordersFirstExplorer } from "./whole-schedule/auto.ts";
import { sweepExplorer } from "./whole-schedule/explorer.ts";
import { searchWholeSchedules } from "./whole-schedule/search.ts";

const BUILT_IN_OBJECTIVES: readonly Feature[] = ["makespan", "other objective"];
/** The kinds in which an order lists the operations. */
const BY_OPERATIONS: readonly Feature[] = ["job shop", "flexible job shop", "open shop"];
/** All that the paper's shop can have. */
const PAPER_DATA: readonly Feature[] = [
  "parallel machines",
  "skipped stages",
  "job releases",
  "machine releases",
  "first setups",
  "attached setups",
  "detached setups",
];
/** One machine per stage, which every job visits. */
const PLAIN_FLOW: readonly Feature[] = [...BUILT_IN_OBJECTIVES, "job releases", "detached setups"];
/** What a machine does, or waits for, without the job. */
const BEFORE_ARRIVAL: readonly Feature[] = ["machine releases", "first setups", "detached setups"];
/** A bound for a shop holds under these too, since they only delay operations. */
const DELAYS: readonly Feature[] = [blocking, noWait, breaks];

/** Where two fast paths provide the same shortcut, the first is used. */
export const FAST_PATHS: Readonly<Record<string, FastPath>> = {
  "flow shop": {
    handles: ["permutation flow shop", ...PLAIN_FLOW],
    provide: flowShopSearch,
  },
  "blocking flow shop": {
    needs: blocking,
    handles: ["permutation flow shop", "makespan", ...BEFORE_ARRIVAL, blocking],
    provide: blockingSearch,
  },
  "no-wait flow shop": {
    needs: noWait,
    // A job that never waits never blocks.
    handles: ["permutation flow shop", ...PLAIN_FLOW, ...BEFORE_ARRIVAL, noWait, blocking],
    provide: noWaitSearch,
  },
  "Taillard's shops under a rule": {
    handles: ["permutation flow shop", "makespan", blocking, noWait],
    provide: bestKnownUnderRule,
  },
  "orders, then whole schedules": {
    handles: ["flexible flow shop", ...PLAIN_FLOW],
    provide: (model) => ({
      auto: (search) => ordersFirst(search, model),
      explorer: (search, objectives) => ordersFirstExplorer(search, model, objectives),
    }),
  },
  "whole schedules": {
    handles: ["flexible flow shop", ...BUILT_IN_OBJECTIVES, ...PAPER_DATA],
    provide: (model) => ({
      auto: (search) => searchWholeSchedules(search, model),
      explorer: (_, objectives) => sweepExplorer(model, objectives),
    }),
  },
  "similar objective": {
    handles: ["flexible flow shop", "own objective", ...PAPER_DATA, ...DELAYS],
    provide: (model) => ({ auto: (search) => autoForOwnObjective(search, model) }),
  },
  "compiled decoder": {
    handles: ["flexible flow shop", "permutation flow shop", ...BUILT_IN_OBJECTIVES, "own objective", ...PAPER_DATA],
    provide: compiledDecoding,
  },
  "decoder under rules": {
    handles: [
      ...["flexible flow shop", "permutation flow shop", "own objective"] as const,
      ...[...BUILT_IN_OBJECTIVES, ...PAPER_DATA, ...DELAYS],
    ],
    provide: ruleDecoding,
  },
  "beam on that decoder": {
    handles: ["flexible flow shop", "permutation flow shop", ...BUILT_IN_OBJECTIVES, ...PAPER_DATA, ...DELAYS],
    provide: (model) => ({ auto: (search) => beamAuto(search, model) }),
  },
  "critical path": {
    handles: [...BY_OPERATIONS, ...BUILT_IN_OBJECTIVES, ...PAPER_DATA],
    provide: (model) => ({ auto: (search) => searchGraph(search, model) }),
  },
  "one-machine bound": {
    handles: [...BY_OPERATIONS, "makespan", ...PAPER_DATA, ...DELAYS],
    provide: (model) => ({ bound: oneMachineBound(model) }),
  },
  "load bound": {
    needs: "parallel machines",
    handles: ["flexible job shop", "makespan", ...PAPER_DATA, ...DELAYS],
    provide: (model) => ({ bound: loadBound(model) }),
  },
  "operation decoder": {
    handles: ["job shop", "open shop", ...BUILT_IN_OBJECTIVES, "own objective", "job releases"],
    provide: operationDecoding,
  },
  "lower bound": {
    handles: [
      ...["flexible flow shop", "permutation flow shop", "job shop", "flexible job shop", "open shop"] as const,
      ...["job by job"] as const,
      ...[...BUILT_IN_OBJECTIVES, ...PAPER_DATA, ...DELAYS],
    ],
    provide: ({ shop, timeScale, objective }) => ({
      bound: objective.name === "makespan"
        ? lowerBound(shop, timeScale)
        : objective.value(earliestEnds(shop, timeScale).map((end) => timeScale.safeBound(end))),
    }),
  },
  "sequencing bound": {
    handles: ["flexible flow shop", "makespan", ...PAPER_DATA, ...DELAYS],
    provide({ shop, timeScale }): Shortcuts {
      let bound: number | undefined;
      return { tighterBound: () => bound ??= sequencingBound(shop, timeScale) };
    },
  },
  "MILP": {
    handles: ["flexible flow shop", "job shop", "flexible job shop", ...BUILT_IN_OBJECTIVES, ...PAPER_DATA],
    provide: milpShortcuts,
  },
};

/** The shortcuts of all fast paths that handle the problem. */
export function shortcutsFor(model: ShopModel): Shortcuts {
  const provided = Object.values(FAST_PATHS).filter(({ needs, handles }) =>
    (!needs || model.features.has(needs)) && hasOnly(model, handles)
  )
    .map(({ provide }) => provide(model));
  const bounds = provided.flatMap(({ bound }) => bound ?? []);
  return Object.assign({}, ...provided.toReversed(), bounds.length > 0 && { bound: Math.max(...bounds) });
}
