import type * as Plot from "@observablehq/plot";
import { InputError, show } from "../../core/input-error.ts";
import { PADDING } from "../drawing/compose.ts";
import { channelsIn } from "../drawing/channels.ts";
import { type Draw, type Drawing, IN_PIXELS, type LegendEntry, type Plotter } from "../drawing/drawing.ts";
import { COLOURS } from "../drawing/palette.ts";
import { tickLabels } from "../drawing/panel.ts";
import { widest } from "../drawing/text.ts";
import { Figure } from "../figure.ts";

/** @ignore Observable Plot documents it. */
type PlotOptions = Plot.PlotOptions;
type Drawn = ReturnType<Plotter>;

/** More entries than this would outgrow the chart. */
const MAX_LEGEND_ENTRIES = 60;
const RAMP = { width: 260, height: 50, marginLeft: 16, marginRight: 16 };

/**
 * Any chart that Observable Plot can draw, as a figure like the kit's own: it shows in a notebook on a white page, and
 * saves as SVG, PNG or PDF. Colours and symbols get a legend, unless their scale has `legend: false`. Up to seven names
 * get the colours of the kit's charts, in the order in which they first appear.
 *
 * ```ts
 * import { figure, Plot, solve } from "@permart/kit";
 *
 * const { trace } = await solve({ size: 9, cost: (order) => order.indexOf(0) }, { evaluations: 100 });
 * await figure({ marks: [Plot.line(trace, { x: "evaluations", y: "objective", curve: "step-after" })] }).svg();
 * ```
 */
export function figure(spec: PlotOptions): Figure {
  if (spec?.constructor !== Object || !Array.isArray(spec.marks)) {
    throw new InputError(
      `figure needs Plot's options with a list of marks, as in { marks: [Plot.dot(rows, …)] }, not ${show(spec)}.`,
    );
  }
  const { title, subtitle, caption, width, ...options } = spec;
  const marks = (spec.marks as unknown[]).flat(Infinity);
  const rowsOf = (mark: unknown): unknown => Object(mark).data;
  const pending = [...marks, ...marks.map(rowsOf)].find((part) => part instanceof Promise);
  if (pending) throw new InputError(`figure: a mark needs rows, not ${show(pending)}.`);

  options.color = withKitColours(spec);

  const draw: Draw = (_Plot, asked = 640, plot) => {
    const bare = { ...options, ...withoutLegends(options), width: asked - 2 * PADDING };
    const chart = plot({ ...options.margin === undefined && marginsFor(plot(bare)), ...bare });
    return { ...drawingOf(chart, options, 0), width: asked };
  };
  const texts = { subtitle: subtitle && String(subtitle), caption: caption && String(caption) };
  const data = marks.map(rowsOf).find(Array.isArray) ?? [];
  return new Figure("Chart", {
    data,
    options: { width, title: title ? String(title) : undefined, plot: texts as PlotOptions },
    draw,
  });
}

/** What Plot has drawn for a user's own call, as a figure. Its margins are fixed by now, so long labels get room outside. */
export function figureOfElement(element: Drawn): Figure {
  const chart = Object.assign(element.localName === "svg" ? element : [...element.children].findLast(isSvg)!, {
    scale: element.scale,
    legend: element.legend,
  }) as Drawn;
  const textOf = (tag: string): string | undefined => element.querySelector(tag)?.textContent ?? undefined;
  const [, axisAt = "0"] =
    /\(([\d.]+)/.exec(chart.querySelector('[aria-label="y-axis tick label"] text')?.getAttribute("transform") ?? "") ??
      [];
  const room = Math.max(0, (marginsFor(chart).marginLeft ?? 0) - Number(axisAt));
  const width = room + Number(chart.getAttribute("width")) + 2 * PADDING;
  const legends = { color: { legend: element !== chart }, symbol: { legend: element !== chart } };
  return new Figure("Chart", {
    data: [],
    options: { title: textOf("h2"), plot: { subtitle: textOf("h3"), caption: textOf("figcaption") } },
    draw: () => ({ ...drawingOf(chart, legends, room), width }),
  });
}

function isSvg({ localName }: Element): boolean {
  return localName === "svg";
}

/** A drawn chart with its legends, `left` pixels to the right. */
function drawingOf(chart: Drawn, options: PlotOptions, left: number): Drawing {
  const hasRamp = chart.scale("color") && !isCategorical(chart, "color") &&
    chart.scale("color")!.type !== "identity" && options.color?.legend !== false;
  const ramp = hasRamp ? chart.legend("color", { ...RAMP, legend: "ramp" }) : undefined;
  const top = ramp ? RAMP.height : 0;
  return {
    frameHeight: top + Number(chart.getAttribute("height")),
    legend: legendOf(chart, options),
    panels: [{ ...IN_PIXELS, marks: [ramp && placed(ramp, 0, 0), placed(chart, left, top)] }],
  };
}

/** Plot would sort the names, so that a solver would have another colour here than in the kit's charts. */
function withKitColours({ marks, color }: PlotOptions): PlotOptions["color"] {
  const channels = channelsIn(marks).filter(({ scale }) => scale === "color");
  const names = [...new Set(channels.flatMap(({ value }) => Array.from(value)))];
  const isChosen = color?.type ?? color?.domain ?? color?.range ?? color?.scheme ?? color?.interpolate;
  const areNames = names.length > 0 && names.length <= COLOURS.length &&
    names.every((name) => typeof name === "string");
  return areNames && !isChosen ? { domain: names, range: COLOURS, ...color } : color;
}

function withoutLegends({ color, symbol, opacity }: PlotOptions): PlotOptions {
  const scales = Object.entries({ color, symbol, opacity }).filter(([, scale]) => scale);
  return Object.fromEntries(scales.map(([name, scale]) => [name, { ...scale, legend: false }]));
}

/** Plot's own margins are fixed, and cut long labels off. */
function marginsFor(draft: Drawn): PlotOptions {
  const [left, right] = ["y", "fy"].map((axis) => Math.ceil(widest(tickLabels(draft, axis))));
  return {
    ...left > 0 && { marginLeft: Math.max(40, left + (isCategorical(draft, "y") ? 28 : 12)) },
    ...right > 0 && { marginRight: right + 28 },
    ...tickLabels(draft, "x").length > 0 && { marginBottom: 36 },
  };
}

function isCategorical(chart: Drawn, scale: "y" | "color"): boolean {
  return ["ordinal", "band", "point"].includes(chart.scale(scale)?.type ?? "");
}

/** A mark that shows the content of an SVG element, moved by so many pixels. */
function placed(svg: Element, left: number, top: number): Plot.RenderFunction {
  return (_index, _scales, _values, _dimensions, { document }) => {
    const group = document.createElementNS("http://www.w3.org/2000/svg", "g");
    group.setAttribute("transform", `translate(${left},${top})`);
    group.setAttribute("text-anchor", svg.getAttribute("text-anchor") ?? "start");
    // Plot prints its warnings too, so their sign need not spoil a saved figure.
    const children = Array.from(svg.children).filter(({ textContent }) => !textContent.startsWith("⚠"));
    group.append(...children.map((child) => child.cloneNode(true)));
    return group;
  };
}

/** Plot would write this legend as HTML, which a picture cannot hold. */
function legendOf(chart: Drawn, { color, symbol, marks = [] }: PlotOptions): LegendEntry[] {
  const hollow = (marks as unknown[]).flat(Infinity).map(Object).some((mark) =>
    mark.channels?.symbol && mark.fill === "none"
  );
  const colours = isCategorical(chart, "color") && color?.legend !== false ? chart.scale("color") : undefined;
  const symbols = symbol?.legend === false ? undefined : chart.scale("symbol");
  const [coloured, shaped] = [colours, symbols].map((scale) => new Set(scale?.type === "ordinal" ? scale.domain : []));
  const format = typeof color?.tickFormat === "function" ? color.tickFormat : String;
  const entries = Array.from(new Set([...coloured, ...shaped]), (value, index): LegendEntry => ({
    label: String(format(value, index)),
    colour: coloured.has(value) ? colours!.apply(value) : "currentColor",
    symbol: shaped.has(value) ? symbols!.apply(value) : undefined,
    hollow,
  }));
  const rest = entries.length - MAX_LEGEND_ENTRIES;
  const note = (label: string): LegendEntry => ({ label, colour: "none" });
  return [
    ...entries.length > 0 && color?.label ? [note(`${color.label}:`)] : [],
    ...entries.slice(0, MAX_LEGEND_ENTRIES),
    ...rest > 0 ? [note(`and ${rest} more`)] : [],
  ];
}
