import type { Markish } from "@observablehq/plot";
import { groupBy } from "../../core/group-by.ts";
import type { PlotModule } from "../drawing/drawing.ts";
import { COLOURS, INK, inkOn, LIGHT_COLOURS } from "../drawing/palette.ts";
import { boxes, middle } from "../drawing/pixels.ts";
import { label } from "../drawing/diagram.ts";

/** The side of a cell, in pixels. */
export const CELL: number = 22;

/** The colours of cells, which differ in grey too. */
export const SHADES: Readonly<Record<"plain" | "light" | "strong" | "marked", string>> = {
  plain: "#ffffff",
  light: LIGHT_COLOURS[3],
  strong: COLOURS[0],
  marked: COLOURS[1],
};

/** A row of cells that starts at `left` and `top`, in pixels, with a heading on its left. */
export interface CellRow {
  heading?: string;
  texts: readonly (string | number)[];
  left: number;
  top: number;
  /** A cell's width. By default it is square. */
  width?: number;
  /** The colour of the cell at an index. Without it the cells have no outline either. */
  fill?: (index: number) => string;
}

/** The marks for rows of cells. */
export function cellRows(Plot: PlotModule, rows: readonly CellRow[]): Markish[] {
  const cells = rows.flatMap(({ texts, left, top, width = CELL, fill }) =>
    texts.map((text, index) => ({
      box: { left: left + index * width, right: left + (index + 1) * width, top, bottom: top + CELL },
      text: String(text),
      fill: fill?.(index),
    }))
  );
  return [
    Array.from(groupBy(cells, ({ fill }) => fill), ([fill, own]) => [
      fill ? boxes(own.map(({ box }) => box), { fill, stroke: INK, "stroke-width": 0.5 }) : null,
      Plot.text(own.filter(({ text }) => text), {
        x: ({ box }) => middle(box)[0],
        y: ({ box }) => middle(box)[1],
        text: "text",
        fill: inkOn(fill ?? SHADES.plain),
      }),
    ]),
    rows.map(({ heading, left, top }) =>
      heading ? label(Plot, heading, { at: [left - 7, top + CELL / 2], textAnchor: "end" }) : null
    ),
  ];
}

/** Converts indices to numbers that count from 1. */
export function fromOne(indices: Iterable<number>): number[] {
  return Array.from(indices, (index) => index + 1);
}
