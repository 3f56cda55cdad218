import type * as Observable from "@observablehq/plot";

/** Observable Plot, which a plot function receives once its figure is shown or saved. */
export type PlotModule = typeof Observable;

/** Plot, bound to a document to draw in. */
export type Plotter = (options: Observable.PlotOptions) => ReturnType<PlotModule["plot"]>;

/** One call of Plot. Margins that it leaves out are fitted to the tick labels. */
export interface Panel extends Observable.PlotOptions {
  /** Written above the panel. */
  title?: string;
  /** Written below the title, in regular type. */
  subtitle?: string;
}

/** An entry of a legend. */
export interface LegendEntry {
  /** What the entry stands for. */
  label: string;
  /** By default, what the panels' colour scale gives the value. `"none"` makes the entry a heading, with no key. */
  colour?: string;
  /** By default, the label. */
  value?: number;
  /** Draws a line with this dash pattern (`"none"` for a solid one) and not a box. */
  dash?: string;
  /** Draws this symbol, on the line if there is one, and not a box. */
  symbol?: Observable.SymbolName;
  /** Draws the symbol's outline only. */
  hollow?: boolean;
}

/** What a plot function asks to have drawn. */
export interface Drawing {
  /** Laid out row by row. */
  panels: Panel[];
  /** The maximum number of panels in a row; 1 by default. A narrow figure has fewer. */
  columns?: number;
  /** The width that suits the content; 640 by default. */
  width?: number;
  /** The height of a panel's frame, without its axes. By default it follows from the frame's width. */
  frameHeight?: number;
  /** Shown above the panels. */
  legend?: LegendEntry[];
  /** A long legend, shown in columns below the panels. */
  key?: LegendEntry[];
  /** The user's added marks, if the plot function has had to adapt them to its scales. */
  userMarks?: Observable.Markish[];
  /** How to read the marks, written at the bottom. */
  note?: string;
  /** A diagram keeps its layout, and is scaled to the size that is asked for. */
  rigid?: boolean;
}

/** Makes a drawing. `width` is the figure's, when one was asked for. */
export type Draw = (Plot: PlotModule, width: number | undefined, plot: Plotter) => Drawing;

/** Options for a panel with no axes, whose marks are placed in pixels from its top left corner. */
export const IN_PIXELS: Panel = {
  margin: 0,
  x: { type: "identity", axis: null },
  y: { type: "identity", axis: null },
};
