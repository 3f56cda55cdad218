import type { Markish, RenderFunction } from "@observablehq/plot";
import { IN_PIXELS, type PlotModule } from "./drawing.ts";

/** A rectangle, in pixels. */
export type Box = Record<"left" | "right" | "top" | "bottom", number>;

/** A panel's scales, from data to pixels and colours, and its frame. For a band, `x` and `y` give its start. */
export interface Placement {
  x: ((value: unknown) => number) & { bandwidth(): number };
  y: Placement["x"];
  color: (value: unknown) => string;
  frame: Box;
}

/** Marks that are placed in pixels once the panel's scales are known, so that text can be fitted to what it labels. */
export function inPixels(Plot: PlotModule, place: (placement: Placement) => Markish[]): RenderFunction {
  return (_index, scales, _values, dimensions, { document }) => {
    const { width, height, marginLeft, marginRight, marginTop, marginBottom } = dimensions;
    const frame = { left: marginLeft, right: width - marginRight, top: marginTop, bottom: height - marginBottom };
    const marks = place({ ...scales, frame } as unknown as Placement);
    const group = document.createElementNS("http://www.w3.org/2000/svg", "g");
    group.append(...Plot.plot({ ...IN_PIXELS, width, height, document, figure: false, marks }).children);
    return group;
  };
}

/** Clips a box to a frame. A box can stick out when the user sets a narrower domain. */
export function within(frame: Box, { left, right, top, bottom }: Box): Box {
  const across = (x: number): number => Math.min(frame.right, Math.max(frame.left, x));
  const down = (y: number): number => Math.min(frame.bottom, Math.max(frame.top, y));
  return { left: across(left), right: across(right), top: down(top), bottom: down(bottom) };
}

/** Boxes of one style as a single path, which is many times smaller and faster than an element each. */
export function boxes(list: readonly Box[], attributes: Record<string, string | number>): RenderFunction {
  return (_index, _scales, _values, _dimensions, { document }) => {
    if (list.length === 0) return null;
    const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
    for (const [name, value] of Object.entries(attributes)) path.setAttribute(name, String(value));
    path.setAttribute(
      "d",
      list.map((box) => `M${box.left},${box.top}H${box.right}V${box.bottom}H${box.left}Z`).join(""),
    );
    return path;
  };
}

/** The middle of a box, as x and y. */
export function middle({ left, right, top, bottom }: Box): [number, number] {
  return [(left + right) / 2, (top + bottom) / 2];
}

/** Whether two boxes share more than an edge. */
export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}
