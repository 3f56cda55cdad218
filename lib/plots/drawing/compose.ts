import type { Markish, PlotOptions } from "@observablehq/plot";
import { type Drawing, IN_PIXELS, type Panel, type PlotModule, type Plotter } from "./drawing.ts";
import { legendMarks, placeKey, placeLegend } from "./legend.ts";
import { fitMargins, type Margins, mergeOptions, thinTicks, withoutLabels } from "./panel.ts";
import type { Layer, Page } from "./serialise.ts";
import { type Font, FONT_SIZE, shorten, textWidth, wrap } from "./text.ts";

/** The white space around a figure, in pixels. */
export const PADDING: number = 8;

const GAP = 14;
const LINE = 15;
const MIN_PANEL_WIDTH = 170;
const TITLE: Font = { fontSize: 13, fontWeight: "bold" };
const PANEL_TITLE: Font = { fontWeight: "bold" };

/** A figure's options for its page. Sizes are in pixels, and `plot` has the user's options for Plot. */
export interface PageRequest {
  width: number;
  height?: number;
  title?: string;
  plot: PlotOptions;
}

interface Tools {
  Plot: PlotModule;
  plot: Plotter;
  /** The frames' height from the first pass of the layout. */
  foundHeight?: number;
}

/** Lays out a drawing: the title, the legend, then the panels in a grid, each with its titles and axis labels. */
export function compose(drawing: Drawing, request: PageRequest, tools: Tools): Page {
  const { Plot, plot } = tools;
  const { width, title = "", plot: { subtitle, caption, ...user } } = request;
  const room = width - 2 * PADDING;
  const marks: Markish[] = [];
  const write = (lines: string[], [x, y]: number[], font?: Font, textAnchor: "start" | "middle" = "start"): number => {
    marks.push(Plot.text(lines, { x, y: (_, line) => y + (line + 0.5) * LINE, text: lines, textAnchor, ...font }));
    return lines.length * LINE;
  };

  let top = PADDING + write(wrap(title, room, TITLE), [PADDING, PADDING], TITLE);
  top += write(wrap(String(subtitle ?? ""), room), [PADDING, top]);
  if (top > PADDING) top += 6;
  const legend = placeLegend(drawing.legend ?? [], { left: PADDING, top, width: room });
  top += legend.height;

  const fittingColumns = Math.floor(room / MIN_PANEL_WIDTH);
  const columns = Math.max(1, Math.min(drawing.columns ?? 1, drawing.panels.length, fittingColumns));
  const cell = (room - GAP * (columns - 1)) / columns;
  const merged = drawing.panels.map((panel) => mergeOptions(panel, { marks: drawing.userMarks, ...user }, plot));
  const labelRoom = merged.some(({ y }) => y?.label) ? LINE + 3 : 0;
  const plotWidth = Math.floor(cell - labelRoom);
  const naturalHeight = drawing.frameHeight ?? Math.round(Math.min(300, Math.max(150, plotWidth * 0.62)));
  const assumedHeight = tools.foundHeight ?? naturalHeight;
  const fitted = merged.map((panel) => fitMargins(panel, plot, { width: plotWidth, frameHeight: assumedHeight }));
  const margins = sharedMargins(fitted);
  const frameWidth = plotWidth - margins.marginLeft - margins.marginRight;
  const textRoom = plotWidth - margins.marginLeft;
  const heading = ({ title = "", subtitle = "" }: Panel): string[][] => [
    wrap(title, textRoom, PANEL_TITLE),
    wrap(subtitle, textRoom),
  ];
  const xLabel = ({ x }: Panel): string[] => wrap(x?.label ?? "", frameWidth + 2 * margins.marginRight);
  const above = LINE * Math.max(...fitted.map((panel) => heading(panel).flat().length));
  const below = LINE * Math.max(...fitted.map((panel) => xLabel(panel).length + (panel.x?.label ? 0.2 : 0)));
  const captionLines = [drawing.note, caption].flatMap((text) => wrap(String(text ?? ""), room));
  const keyAt = (top: number): ReturnType<typeof placeKey> =>
    placeKey(drawing.key ?? [], { left: PADDING, top, width: room });
  const foot = keyAt(0).height + captionLines.length * LINE + (captionLines.length > 0 ? 4 : 0) + PADDING;

  const rows = Math.ceil(fitted.length / columns);
  const aroundFrame = above + margins.marginTop + margins.marginBottom + below + GAP;
  const aroundRows = top - GAP + foot;
  const frameHeight = request.height === undefined
    ? naturalHeight
    : Math.max(20, Math.floor((request.height - aroundRows) / rows - aroundFrame));
  // Another height can bring other ticks, with wider labels.
  if (frameHeight !== assumedHeight && !tools.foundHeight) {
    return compose(drawing, request, { ...tools, foundHeight: frameHeight });
  }
  const plotHeight = frameHeight + margins.marginTop + margins.marginBottom;
  const height = Math.max(request.height ?? 0, Math.ceil(aroundRows + rows * (frameHeight + aroundFrame)));

  const drawn = fitted.map((panel) =>
    plot({
      ...withoutLabels(thinTicks(panel, { frameWidth, frameHeight })),
      ...margins,
      width: plotWidth,
      height: plotHeight,
    })
  );
  const layers = fitted.map((panel, index): Layer => {
    const left = Math.round(PADDING + (index % columns) * (cell + GAP) + labelRoom);
    const start = top + Math.floor(index / columns) * (frameHeight + aroundFrame);
    const frameLeft = left + margins.marginLeft;
    const [titleLines, subtitleLines] = heading(panel);
    write(subtitleLines, [frameLeft, start + write(titleLines, [frameLeft, start], PANEL_TITLE)]);
    write(xLabel(panel), [frameLeft + frameWidth / 2, start + above + plotHeight + 3], {}, "middle");
    if (panel.y?.label) {
      const label = shorten(panel.y.label, plotHeight + above + below);
      const middle = start + Math.max(above + margins.marginTop + frameHeight / 2, textWidth(label) / 2);
      marks.push(Plot.text([[left - labelRoom + FONT_SIZE / 2, middle]], { text: [label], rotate: -90 }));
    }
    return { element: drawn[index], x: left, y: start + above };
  });
  write(captionLines, [PADDING, height - PADDING - captionLines.length * LINE]);

  const colours = drawn[0].scale("color");
  const entries = [...legend.placed, ...keyAt(height - foot).placed].map((entry) => ({
    ...entry,
    colour: entry.colour ?? colours?.apply(entry.value ?? entry.label),
  }));
  marks.push(legendMarks(Plot, entries, width - PADDING));
  return { width, height, layers: [...layers, { element: plot({ ...IN_PIXELS, width, height, marks }), x: 0, y: 0 }] };
}

/** Margins that suit every panel, so that their frames line up. */
function sharedMargins(panels: readonly Margins[]): Margins {
  const largest = (side: keyof Margins): number => Math.max(...panels.map((panel) => panel[side]));
  return {
    marginTop: largest("marginTop"),
    marginRight: largest("marginRight"),
    marginBottom: largest("marginBottom"),
    marginLeft: largest("marginLeft"),
  };
}
