import type { Markish } from "@observablehq/plot";
import { InputError } from "../../core/input-error.ts";
import { type Order, toOrder } from "../../core/order.ts";
import { PADDING } from "./compose.ts";
import { type Drawing, IN_PIXELS, type PlotModule } from "./drawing.ts";
import { INK } from "./palette.ts";
import type { Font } from "./text.ts";

/** A drawing of marks that are placed in pixels, in an area of the given size. */
export function diagram(marks: Markish[], size: { width: number; height: number }): Drawing {
  // A figure's title and legend need some width, however small the diagram is.
  const width = Math.max(260, size.width + 1) + 2 * PADDING;
  return { rigid: true, width, frameHeight: size.height + 1, panels: [{ ...IN_PIXELS, marks }] };
}

/** A line of text whose start, middle or end is at the point `at`. */
export function label(
  Plot: PlotModule,
  text: string,
  { at, ...style }: { at: number[]; textAnchor?: "start" | "end"; rotate?: number } & Font,
): Markish {
  return Plot.text([at], { text: [text], ...style });
}

/** Straight arrows, each as x and y of its tail, then of its head. */
export function arrows(Plot: PlotModule, list: readonly number[][]): Markish {
  return Plot.arrow(list, { x1: "0", y1: "1", x2: "2", y2: "3", stroke: INK, strokeWidth: 1.1, headLength: 8 });
}

/** A checked copy of an order that is small enough to draw. `subject` opens the message. */
export function drawableOrder(value: unknown, subject: string, maxObjects: number): Order {
  const order = toOrder(value, subject);
  if (order.length >= 1 && order.length <= maxObjects) return order;
  throw new InputError(`${subject} has ${order.length} objects, but this figure can show from 1 to ${maxObjects}.`);
}
