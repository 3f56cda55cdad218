import type { Markish } from "@observablehq/plot";
import * as z from "zod";
import { groupBy } from "../../core/group-by.ts";
import { identity } from "../../core/order.ts";
import { objectsIn, type PartialRankings } from "../../core/partial-rankings.ts";
import { type FigureOptions, objectNames, parseFigureOptions } from "../figure-options.ts";
import { MAX_NAME_WIDTH, shortNumber } from "./scales.ts";
import { type ClusterBand, clusterBands } from "./clusters/bands.ts";
import type { Drawing, PlotModule } from "../drawing/drawing.ts";
import { INK } from "../drawing/palette.ts";
import { type Box, boxes, inPixels, type Placement } from "../drawing/pixels.ts";
import { shorten } from "../drawing/text.ts";
import { Figure } from "../figure.ts";

/** How a picture of clusters is labelled. */
export interface ClusterPlotOptions extends FigureOptions {
  /** Each object's name. By default the name that came with the permutations, or else its number from 1. */
  names?: readonly string[];
}

/** Up to `max` positions each get a shade. More could not be told apart, so longer orders use `shared` shades. */
const SHADES = { max: 10, shared: 8 };
/** The width of one object's column, and of everything around the columns, in pixels. */
const WIDTH = { column: 18, around: 200 };
/** The heights of the clusters' bands, in pixels. */
const BAND = { total: 340, min: 14, gap: 5 };

/**
 * Clustered permutations as a picture: one row per permutation and one column per object, coloured by position. A
 * tight cluster is a band of vertical stripes. The largest clusters come first, and beyond twenty the smallest share a
 * band. Large data is sampled, to about 100 rows and 100 objects.
 *
 * ```ts
 * import { clusterPlot } from "@permart/kit";
 *
 * await clusterPlot([[0, 1, 2], [0, 2, 1], [2, 1, 0]], [0, 0, 1], { names: ["Tea", "Coffee", "Milk"] }).svg();
 * ```
 */
export function clusterPlot(
  permutations: readonly ArrayLike<number>[] | PartialRankings,
  labels: ArrayLike<number>,
  options?: ClusterPlotOptions,
): Figure<ClusterBand> {
  const settings = parseFigureOptions("clusterPlot", { names: z.array(z.string()).optional() }, options);
  const data = clusterBands(permutations, labels);
  const [size, total, { objects }] = [objectsIn(permutations), permutations.length, data[0]];
  const names = objectNames("clusterPlot", size, settings.names ?? Reflect.get(permutations, "names"));
  const shades = size <= SHADES.max ? size : SHADES.shared;
  const shadeOf = (position: number): number => Math.floor(position * shades / size);
  let height = -BAND.gap;
  const bands = data.map((band) => {
    const top = height + BAND.gap;
    height = top + Math.max(BAND.min, BAND.total * band.size / total);
    return { ...band, top, bottom: height };
  });

  const stripes = ({ x, y, color, frame }: Placement): Markish[] => {
    const runs = bands.flatMap(({ positions, top, bottom }) => {
      const edge = (strip: number): number => y(top + (bottom - top) * strip / positions.length);
      return objects.flatMap((object, column) => {
        const own: (Box & { shade: number })[] = [];
        positions.forEach((row, strip) => {
          const [shade, left, last] = [shadeOf(row[column]), x(object), own.at(-1)];
          if (last?.shade === shade) last.bottom = edge(strip + 1);
          else own.push({ shade, left, right: left + x.bandwidth(), top: edge(strip), bottom: edge(strip + 1) });
        });
        return own;
      });
    });
    const outlines = bands.map(({ top, bottom }) => ({ ...frame, top: y(top), bottom: y(bottom) }));
    return [
      Array.from(
        groupBy(runs, ({ shade }) => shade),
        ([shade, own]) => boxes(own, { fill: shade < 0 ? "white" : color(shade), "shape-rendering": "crispEdges" }),
      ),
      boxes(outlines, { fill: "none", stroke: INK, "stroke-width": 0.5 }),
    ];
  };
  const ticks = new Map(
    bands.map(({ name, size, top, bottom }) => [(top + bottom) / 2, `${name} (${shortNumber(size)})`]),
  );
  const objectCount = objects.length < size ? ` (${objects.length} of ${size})` : "";
  const sampled = data.some(({ size, positions }) => positions.length < size);
  const draw = (Plot: PlotModule): Drawing => ({
    width: objects.length <= 8 ? 560 : Math.max(860, WIDTH.around + WIDTH.column * objects.length),
    frameHeight: Math.round(height),
    panels: [{
      x: {
        type: "band",
        domain: objects,
        padding: 0,
        round: false,
        tickFormat: (object: number) => shorten(names[object], MAX_NAME_WIDTH),
        label: `Object${objectCount}, by mean position in the largest cluster`,
      },
      y: {
        type: "linear",
        domain: [height, 0],
        ticks: [...ticks.keys()],
        tickFormat: (y: number) => ticks.get(y),
        tickSize: 0,
        label: "Cluster (permutations)",
      },
      color: { type: "linear", scheme: "viridis", domain: [0, shades - 1] },
      marks: [inPixels(Plot, stripes)],
    }],
    legend: [
      { label: "Position:", colour: "none" },
      ...Array.from(groupBy(identity(size), shadeOf), ([value, own]) => ({
        label: [...new Set([own[0] + 1, own.at(-1)! + 1])].join("–"),
        value,
      })),
      ...data.some(({ positions }) => positions.flat().includes(-1)) ? [{ label: "Not ranked", colour: "white" }] : [],
    ],
    note: `Each row is one permutation${sampled ? ", from a sample of its cluster" : ""}.`,
  });
  return new Figure("Clusters of permutations", { data, options: settings, draw });
}
