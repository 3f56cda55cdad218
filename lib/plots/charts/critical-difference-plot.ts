import { fraction } from "../../core/options.ts";
import { diagram, label } from "../drawing/diagram.ts";
import { alikeGroups, type MeanRanks, rankedSolvers } from "./mean-ranks.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { COLOURS, INK } from "../drawing/palette.ts";
import { shorten, widest } from "../drawing/text.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

/** What counts as a difference. */
export interface CriticalDifferencePlotOptions extends FigureOptions {
  /** The significance level, from 0 to 1. Default 0.05. */
  level?: number;
}

const [AXIS_TOP, LINE, BAR_STEP, OVERHANG] = [38, 18, 8, 14];

/**
 * Demšar's diagram (2006): solvers on an axis of mean rank, with a bar across each group in which no two differ
 * significantly.
 *
 * ```ts
 * import { criticalDifferencePlot } from "@permart/kit";
 *
 * const solvers = [{ solver: "guided", meanRank: 1.4 }, { solver: "pure", meanRank: 1.6 }];
 * await criticalDifferencePlot({ solvers, pairs: [{ better: "guided", worse: "pure", adjustedP: 0.53 }] }).svg();
 * ```
 */
export function criticalDifferencePlot(
  ranking: MeanRanks,
  options?: CriticalDifferencePlotOptions,
): Figure<{ solver: string; meanRank: number }> {
  const settings = parseFigureOptions("criticalDifferencePlot", { level: fraction().default(0.05) }, options);
  const solvers = rankedSolvers(ranking);
  const groups = alikeGroups({ solvers, pairs: ranking.pairs, p: ranking.p }, settings.level);
  const draw = (Plot: PlotModule): Drawing => {
    const count = solvers.length;
    const onLeft = Math.ceil(count / 2);
    const names = solvers.map(({ solver, meanRank }) => `${shorten(solver, 220)} (${meanRank.toFixed(2)})`);
    const left = Math.ceil(widest(names.slice(0, onLeft))) + OVERHANG + 5;
    const right = left + Math.max(300, 22 * count);
    const x = (rank: number): number => left + (rank - 1) / (count - 1) * (right - left);
    const firstLine = AXIS_TOP + groups.length * BAR_STEP + 22;
    const ticks = solvers.map((_, index) => x(index + 1));
    const leaders = solvers.map(({ meanRank }, index) => {
      const [edge, line, side] = index < onLeft ? [left, index, -1] : [right, count - 1 - index, 1];
      const [end, y] = [edge + side * OVERHANG, firstLine + line * LINE];
      return [
        Plot.line([[x(meanRank), AXIS_TOP], [x(meanRank), y], [end, y]], { stroke: INK, strokeWidth: 0.8 }),
        label(Plot, names[index], { at: [end + side * 4, y], textAnchor: side < 0 ? "end" : "start" }),
      ];
    });
    const marks = [
      label(Plot, "Mean rank (1 is best)", { at: [(left + right) / 2, 7] }),
      Plot.ruleY([AXIS_TOP], { x1: left, x2: right }),
      Plot.ruleX(ticks, { y1: AXIS_TOP - 5, y2: AXIS_TOP }),
      Plot.text(ticks.map((tick) => [tick, AXIS_TOP - 13]), { text: ticks.map((_, index) => String(index + 1)) }),
      leaders,
      Plot.ruleY(groups, {
        y: (_, index) => AXIS_TOP + 12 + index * BAR_STEP,
        x1: ([best]) => x(solvers[best].meanRank) - 4,
        x2: ([, worst]) => x(solvers[worst].meanRank) + 4,
        stroke: COLOURS[0],
        strokeWidth: 4,
      }),
    ];
    const width = right + OVERHANG + 5 + widest(names.slice(onLeft));
    return {
      ...diagram(marks, { width, height: firstLine + (onLeft - 0.5) * LINE }),
      note: ranking.p !== undefined && ranking.p >= settings.level
        ? `Friedman's test finds no difference at the level ${settings.level}, so one bar joins all solvers.`
        : groups.length > 0
        ? `A bar joins solvers that do not differ significantly at the level ${settings.level}.`
        : `Every two solvers differ significantly at the level ${settings.level}.`,
    };
  };
  return new Figure("Critical-difference diagram", { data: solvers, options: settings, draw });
}
