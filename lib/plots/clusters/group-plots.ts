// Pictures of the groups that `cluster` finds.
import type { RankingGroup } from "../../clustering/group-profiles.ts";
import { FAMILY_NAMES } from "../../clustering/group-summary.ts";
import type { Grouping } from "../../clustering/grouping.ts";
import type { ModelScore } from "../../clustering/mixture/find-groups.ts";
import { groupBy } from "../../core/group-by.ts";
import { InputError, show } from "../../core/input-error.ts";
import { identity } from "../../core/order.ts";
import { counted } from "../../core/wording.ts";
import { MAX_NAME_WIDTH, numberScale, shortNumber } from "../charts/scales.ts";
import type { Drawing, Panel, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, INK, seriesStyle } from "../drawing/palette.ts";
import { shorten, textWidth } from "../drawing/text.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

const MAX = { groups: 12, objects: 25, columns: 3 };
const PIXELS = { panelWithoutNames: 205, notebook: 830, object: 18 };

/**
 * The groups side by side. Each panel lists the objects in a group's consensus order, with their mean position and its spread
 * in the group, and their mean position in all other rows. It shows the 12 largest groups, and up to 25 objects.
 *
 * ```ts
 * import { cluster, groupPlot, mallowsRankings } from "@permart/kit";
 *
 * await groupPlot(cluster(mallowsRankings({ rows: 100 }))).svg();
 * ```
 */
export function groupPlot(result: Grouping, options?: FigureOptions): Figure<RankingGroup> {
  const { clusters, labels, finding } = checked(result, "groupPlot");
  const objects = clusters[0].consensus.length;
  const shown = Math.min(objects, MAX.objects);
  const places = identity(shown).map((at) => Math.round(at * (objects - 1) / Math.max(1, shown - 1)));
  const totals = identity(objects).map((object) =>
    clusters.reduce((sum, { size, meanPositions }) => sum + size * meanPositions[object], 0)
  );
  const panel = (Plot: PlotModule, group: RankingGroup, label: number): Panel => {
    const { size, share, agreement, consensus, consensusNames, meanPositions, spreads } = group;
    const rows = places.map((place) => {
      const [mean, spread] = [meanPositions[consensus[place]], spreads[consensus[place]]];
      const others = 1 + (totals[consensus[place]] - size * mean) / (labels.length - size);
      return {
        place,
        others,
        mean: 1 + mean,
        low: Math.max(1, 1 + mean - spread),
        high: Math.min(objects, 1 + mean + spread),
      };
    });
    return {
      title: finding === "no agreement" ? "No agreement at all" : `Group ${label + 1}`,
      subtitle: `${Math.round(100 * share)}% of rows, ${Math.round(100 * agreement)}% agreement`,
      x: {
        ...numberScale([1, objects]),
        ...objects <= 12 && { ticks: identity(objects).map((at) => at + 1) },
        label: "Position (1 is first)",
        grid: true,
        line: true,
        inset: 8,
      },
      y: {
        type: "point",
        domain: places,
        tickFormat: (place: number) => shorten(consensusNames[place], MAX_NAME_WIDTH),
        label: null,
      },
      marks: [
        Plot.ruleY(rows, { y: "place", x1: "low", x2: "high", stroke: COLOURS[0], strokeWidth: 1.6 }),
        size < labels.length
          ? Plot.dot(rows, { y: "place", x: "others", stroke: COLOURS[4], symbol: "square", r: 3 })
          : null,
        Plot.dot(rows, { y: "place", x: "mean", fill: COLOURS[0], r: 3.5 }),
      ],
    };
  };
  const nameWidth = clusters[0].consensusNames.reduce((widest, name) => Math.max(widest, textWidth(name)), 0);
  const panelWidth = PIXELS.panelWithoutNames + Math.ceil(Math.min(nameWidth, MAX_NAME_WIDTH));
  const fitting = Math.min(MAX.columns, Math.floor(PIXELS.notebook / panelWidth));
  const columns = clusters.length === 4 ? 2 : Math.min(clusters.length, fitting);
  const draw = (Plot: PlotModule): Drawing => ({
    panels: clusters.slice(0, MAX.groups).map((group, label) => panel(Plot, group, label)),
    columns,
    width: Math.max(560, panelWidth * columns),
    frameHeight: PIXELS.object * Math.max(shown, 5),
    legend: [
      { label: "The group's mean ± standard deviation", colour: COLOURS[0], symbol: "circle", dash: "none" },
      ...clusters.length > 1
        ? [{ label: "The other rows' mean", colour: COLOURS[4], symbol: "square" as const, hollow: true }]
        : [],
    ],
    note: [
      "Objects are in each group's consensus order.",
      shown < objects && `${shown} of the ${objects} are shown.`,
      clusters.length > MAX.groups && `Not shown: ${counted(clusters.length - MAX.groups, "smaller group")}.`,
    ].filter(Boolean).join(" "),
  });
  return new Figure("Groups of rankings", {
    data: clusters,
    options: parseFigureOptions("groupPlot", {}, options),
    draw,
  });
}

/**
 * How the number of groups was chosen: for each family and number of components, how far its score lies below the best.
 *
 * ```ts
 * import { cluster, groupScorePlot, mallowsRankings } from "@permart/kit";
 *
 * await groupScorePlot(cluster(mallowsRankings({ rows: 100 }))).svg();
 * ```
 */
export function groupScorePlot(result: Grouping, options?: FigureOptions): Figure<ModelScore> {
  const { scores, clusters } = checked(result, "groupScorePlot");
  const best = Math.max(...scores.map(({ score }) => score));
  const points = scores.map((one) => ({ ...one, behind: best - one.score }));
  const families = [...groupBy(points, ({ family }) => family)].map(([family, own]) => {
    const index = (Object.keys(FAMILY_NAMES).indexOf(family) + 3) % 4;
    return { own, label: FAMILY_NAMES[family], colour: COLOURS[index], ...seriesStyle(index) };
  });
  const ticks = [0, 10];
  while (points.some(({ behind }) => behind > ticks.at(-1)!)) ticks.push(10 * ticks.at(-1)!);
  const chosen = points.find(({ chosen }) => chosen)!;
  const place = { x: "components", y: "behind" };
  const draw = (Plot: PlotModule): Drawing => ({
    panels: [{
      x: { ...numberScale(points.map(({ components }) => components)), label: "Components", line: true, inset: 14 },
      // The differences that decide are a thousandth of the largest.
      y: {
        type: "symlog",
        domain: [ticks.at(-1), 0],
        ticks,
        tickFormat: shortNumber,
        label: "Score below the best",
        grid: true,
        inset: 14,
      },
      marks: [
        families.map(({ own, colour, dash, symbol }) => [
          Plot.line(own, { ...place, stroke: colour, strokeDasharray: dash }),
          Plot.dot(own, { ...place, fill: colour, symbol, r: 3.2 }),
        ]),
        Plot.dot([chosen], { ...place, stroke: INK, r: 8 }),
      ],
    }],
    legend: [
      ...families.map(({ own, label, colour, dash, symbol }) => ({
        label,
        colour,
        symbol,
        ...own.length > 1 && { dash },
      })),
      { label: "Chosen", colour: INK, symbol: "circle", hollow: true },
    ],
    note: chosen.components > clusters.length
      ? `The ${chosen.components} components are joined into ${
        counted(clusters.length, "group")
      }, since no gap separates some of them.`
      : "Each component is one group. Higher is better.",
  });
  const settings = parseFigureOptions("groupScorePlot", {}, options);
  return new Figure("The choice of the number of groups", { data: scores, options: settings, draw });
}

function checked(result: Grouping, owner: string): Grouping {
  if (Array.isArray(result?.scores) && Array.isArray(result.clusters)) return result;
  throw new InputError(`${owner} needs what cluster returns without a network's options, not ${show(result)}.`);
}
