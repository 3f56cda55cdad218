// The parts of a report that only an experiment on fronts has.
import { mean } from "simple-statistics";
import { InputError } from "../../core/input-error.ts";
import { identity } from "../../core/order.ts";
import { withoutNoise } from "../../core/rounding.ts";
import { headingOf } from "../../core/wording.ts";
import { type Table, table } from "../../notebook/display/table.ts";
import { attainmentPlot, type Corner } from "../../plots/charts/attainment-plot.ts";
import type { FigureOptions } from "../../plots/figure-options.ts";
import type { Figure } from "../../plots/figure.ts";
import { attainmentSurface } from "../../search/fronts/attainment.ts";
import { groupRuns, type Results } from "../results.ts";
import { hasFronts, REFERENCE_POINT } from "../score-fronts.ts";
import { groupsOf } from "./deviations.ts";
import { panelOf, withRuns } from "./figures.ts";
import { colourOrder } from "./solver-colours.ts";
import { missingNote, partialTitle } from "./tables.ts";

const MAX_GROUPS = 12;

/** Each solver's mean indicators on each problem, with the scale of the hypervolume. */
export function frontsTable(results: Results): Table {
  const groups = groupRuns(withFronts(results, "frontsTable"));
  const rows = results.outline.problems.flatMap(({ name: problem, objectiveNames, scale }) =>
    [...groups.get(problem)!].filter(([, runs]) => runs.length > 0).map(([solver, runs]) => ({
      problem,
      solver,
      runs: runs.length,
      points: mean(runs.map(({ front }) => front!.length)),
      hypervolume: mean(runs.map(({ objective }) => objective)),
      epsilon: runs[0].epsilon && mean(runs.map(({ epsilon }) => epsilon!)),
      scale: objectiveNames!.map((name, at) =>
        `${name} ${withoutNoise(scale!.best[at])} to ${withoutNoise(scale!.worst[at])}`
      )
        .join(", "),
    }))
  );
  return table(rows, {
    title: `Mean indicators of the fronts${missingNote(results)}`,
    columns: ["problem", "solver", "runs", "points", "hypervolume", "epsilon", "scale"],
    digits: 5,
    note:
      `A larger hypervolume is better; it takes the scale as 0 to 1, and has the reference point ${REFERENCE_POINT}. ` +
      "A smaller epsilon is better; it is against the front of all runs, and needs objectives above 0.",
  });
}

/** Each solver's median attainment surface, for each pair of objectives. Of many problems it shows each group's first. */
export function attainmentFigure(results: Results, options: FigureOptions = {}): Figure {
  const { outline } = withRuns(withFronts(results, "attainmentPlot")), groups = groupRuns(results);
  const started = new Set(results.runs.map(({ problem }) => problem));
  const all = outline.problems.filter(({ name }) => started.has(name));
  const shown = panelOf(results)
    ? Array.from(groupsOf({ ...outline, problems: all }).values(), ([first]) => first).slice(0, MAX_GROUPS)
    : all;
  const corners = shown.flatMap(({ name: problem, objectiveNames }) =>
    [...groups.get(problem)!].flatMap(([solver, runs]) => {
      const [fronts, labels] = [runs.map(({ front }) => front!), objectiveNames!.map(headingOf)];
      return identity(labels.length).flatMap((up) =>
        identity(up).flatMap((across): Corner[] => {
          const pairs = fronts.map((front) => front.map(({ objectives }) => [objectives[across], objectives[up]]));
          return attainmentSurface(pairs, Math.ceil(runs.length / 2))
            .map(([x, y]) => ({ problem, solver, xLabel: labels[across], yLabel: labels[up], x, y }));
        })
      );
    })
  );
  const note = "At least half of a solver's runs reach each point of its line." +
    (shown.length < all.length
      ? ` These are ${shown.length} of the ${all.length} problems, each the first of its group.`
      : "");
  return attainmentPlot(corners, colourOrder(results), {
    ...options,
    title: partialTitle(results, options.title),
    note,
  });
}

function withFronts(results: Results, owner: string): Results {
  if (hasFronts(results.outline)) return results;
  throw new InputError(`${owner} needs an experiment on fronts. Give the plan two or more objectives.`);
}
