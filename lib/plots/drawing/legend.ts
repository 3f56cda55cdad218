import type { Markish } from "@observablehq/plot";
import type { LegendEntry, PlotModule } from "./drawing.ts";
import { INK } from "./palette.ts";
import { shorten, textWidth, widest } from "./text.ts";

const LINE_HEIGHT = 17;

/** An entry with its place. `x` is where its key starts, and `y` its middle. */
type PlacedEntry = LegendEntry & { x: number; y: number };
type Area = { left: number; top: number; width: number };
type Layout = { placed: PlacedEntry[]; height: number };

function keyWidth({ dash, colour }: LegendEntry): number {
  return colour === "none" ? 0 : dash ? 28 : 12;
}

/** Places the entries in lines from the top left corner of a box, and returns the height that they need. */
export function placeLegend(entries: readonly LegendEntry[], box: Area): Layout {
  let [used, line] = [0, 0];
  const placed = entries.map((entry) => {
    const width = keyWidth(entry) + 5 + textWidth(entry.label);
    if (used > 0 && used + width > box.width) [used, line] = [0, line + 1];
    const x = box.left + used;
    used += width + 16;
    return { ...entry, x, y: box.top + (line + 0.5) * LINE_HEIGHT };
  });
  return { placed, height: entries.length > 0 ? (line + 1) * LINE_HEIGHT + 6 : 0 };
}

/** Places the entries in columns of equal width, which suit a long list. */
export function placeKey(entries: readonly LegendEntry[], box: Area): Layout {
  const step = 30 + widest(entries.map(({ label }) => label));
  const rows = Math.ceil(entries.length / Math.max(1, Math.floor(box.width / step)));
  const placed = entries.map((entry, index) => ({
    ...entry,
    x: box.left + Math.floor(index / rows) * step,
    y: box.top + 6 + (index % rows + 0.5) * LINE_HEIGHT,
  }));
  return { placed, height: rows > 0 ? rows * LINE_HEIGHT + 6 : 0 };
}

/** The keys and labels of placed entries, in pixels. No label passes `right`. */
export function legendMarks(Plot: PlotModule, entries: readonly PlacedEntry[], right: number): Markish[] {
  return entries.map((entry) => {
    const { x, y, label, colour = INK, dash, symbol, hollow } = entry;
    const end = x + keyWidth(entry);
    const box = { x1: x, x2: end, y1: y - 6, y2: y + 6, fill: colour, stroke: INK, strokeWidth: 0.5 };
    return [
      dash ? Plot.ruleY([y], { x1: x, x2: end, stroke: colour, strokeWidth: 1.6, strokeDasharray: dash }) : null,
      symbol ? Plot.dot([[(x + end) / 2, y]], { symbol, [hollow ? "stroke" : "fill"]: colour, r: 3.5 }) : null,
      dash || symbol || colour === "none" ? null : Plot.rect([entry], box),
      Plot.text([[end + 5, y]], { text: [shorten(label, right - end - 5)], textAnchor: "start" }),
    ];
  });
}
