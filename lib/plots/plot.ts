/**
 * All of [Observable Plot](https://observablehq.com/plot/), whose `plot` needs no browser here. `figure` shows and saves
 * a chart that is made of its marks.
 * @module
 */
import * as Plot from "@observablehq/plot";
import { displayAs } from "../notebook/display/display.ts";
import { figure } from "./charts/own-figure.ts";
import { document } from "./drawing/document.ts";

export * from "@observablehq/plot";

/** Plot's own `plot`. Its element shows in a notebook as `figure(options)` does. */
export function plot(options: Plot.PlotOptions = {}): ReturnType<typeof Plot.plot> {
  return displayAs(Plot.plot({ document, ...options }), () => figure(options));
}
