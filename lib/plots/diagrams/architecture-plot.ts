import type { Markish } from "@observablehq/plot";
import { arrows, diagram, label } from "../drawing/diagram.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { INK } from "../drawing/palette.ts";
import { type Box, boxes, middle } from "../drawing/pixels.ts";
import { wrap } from "../drawing/text.ts";
import { type FigureOptions, parseFigureOptions } from "../figure-options.ts";
import { Figure } from "../figure.ts";

const PART = { width: 180, gap: 84, height: 262 };
const STEP = { top: 44, height: 48, gap: 30, inset: 20 };
const PARTS = [
  {
    part: "Genetic algorithm",
    tint: "#dcecf8",
    steps: ["Select by tournament", "Cross and mutate", "Decode and score the population"],
    sends: "Orders",
  },
  {
    part: "Encoder and network",
    tint: "#fbf0cf",
    steps: [
      "Encode each order by method 1",
      "Improved ART-1: find the best prototype that passes vigilance",
      "Join that cluster, or start a cluster",
    ],
    sends: "Orders, costs and clusters",
  },
  {
    part: "Warehouse (SWCM)",
    tint: "#dff1e8",
    steps: [
      "Keep the best unique orders of each cluster",
      "Flag a cluster that crowds the population",
      "Past the limit of flags, clear the cluster",
    ],
    sends: "Random orders replace the cleared cluster's members in the population",
  },
];

/**
 * The guided genetic algorithm's parts, and what flows between them (the paper's Figure 6).
 *
 * ```ts
 * import { architecturePlot } from "@permart/kit";
 *
 * await architecturePlot().svg();
 * ```
 */
export function architecturePlot(options?: FigureOptions): Figure<{ part: string; step: string }> {
  const settings = parseFigureOptions("architecturePlot", {}, options);
  const draw = (Plot: PlotModule): Drawing =>
    diagram([PARTS.map((_, part) => partMarks(Plot, part)), flowMarks(Plot)], {
      width: 3 * PART.width + 2 * PART.gap,
      height: PART.height + 46,
    });
  const data = PARTS.flatMap(({ part, steps }) => steps.map((step) => ({ part, step })));
  return new Figure("Architecture of the guided genetic algorithm", { data, options: settings, draw });
}

function partBox(part: number): Box {
  const left = part * (PART.width + PART.gap);
  return { left, right: left + PART.width, top: 0, bottom: PART.height };
}

function stepBox(part: number, step: number): Box {
  const { left, right } = partBox(part);
  const top = STEP.top + step * (STEP.height + STEP.gap);
  return { left: left + STEP.inset, right: right - STEP.inset, top, bottom: top + STEP.height };
}

function partMarks(Plot: PlotModule, index: number): Markish[] {
  const { part, tint, steps } = PARTS[index];
  const places = steps.map((_, step) => stepBox(index, step));
  const [centre] = middle(partBox(index));
  return [
    boxes([partBox(index)], { fill: tint, stroke: INK, "stroke-width": 0.5 }),
    boxes(places, { fill: "white", stroke: INK }),
    label(Plot, part, { at: [centre, 20], fontWeight: "bold", fontSize: 12 }),
    Plot.text(places.map(middle), {
      text: steps.map((step) => wrap(step, PART.width - 2 * STEP.inset - 6).join("\n")),
      lineHeight: 1.2,
    }),
    arrows(Plot, places.slice(1).map(({ top }) => [centre, top - STEP.gap, centre, top - 1])),
  ];
}

function flowMarks(Plot: PlotModule): Markish[] {
  const [first, last] = [0, 2].map((step) => middle(stepBox(0, step))[1]);
  const route = (corners: number[][]): Markish => [
    Plot.line(corners.slice(0, -1), { stroke: INK, strokeWidth: 1.1 }),
    arrows(Plot, [corners.slice(-2).flat()]),
  ];
  const onward = [0, 1].map((part) => {
    const [from, to, turn] = [stepBox(part, 2).right, stepBox(part + 1, 0).left - 1, partBox(part).right + 14];
    return [
      route([[from, last], [turn, last], [turn, first], [to, first]]),
      label(Plot, wrap(PARTS[part].sends, PART.gap - 24).join("\n"), {
        at: [turn + 6, (first + last) / 2],
        textAnchor: "start",
      }),
    ];
  });
  const { left, bottom } = stepBox(0, 2);
  const [algorithm, warehouse, foot] = [middle(partBox(0))[0], middle(partBox(2))[0], PART.height + 22];
  return [
    onward,
    route([[left, last], [left - 13, last], [left - 13, first], [left - 1, first]]),
    route([[warehouse, bottom], [warehouse, foot], [algorithm, foot], [algorithm, bottom + 1]]),
    label(Plot, PARTS[2].sends, { at: [(algorithm + warehouse) / 2, foot + 13] }),
  ];
}
