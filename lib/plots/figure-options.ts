import type * as Plot from "@observablehq/plot";
import * as z from "zod";
import { InputError } from "../core/input-error.ts";
import { parseOptions } from "../core/options.ts";
import { counted } from "../core/wording.ts";

/** @ignore Observable Plot documents it. */
type PlotOptions = Plot.PlotOptions;

/** What every plot function takes. */
export interface FigureOptions {
  /** In pixels, from 200 to 10,000. By default, what suits the content. */
  width?: number;
  /** In pixels, from 60 to 10,000. By default, what suits the content. */
  height?: number;
  /** Written at the top. None by default, since a paper has captions. */
  title?: string;
  /** Observable Plot's own options, merged over those of every panel: `{ y: { type: "log" } }`. Marks are added. */
  plot?: PlotOptions;
}

/** The limits of a figure's width, in pixels. */
export const WIDTHS: { min: number; max: number } = { min: 200, max: 10_000 };

function pixels(min: number): z.ZodOptional<z.ZodNumber> {
  const error = `a number of pixels from ${min} to ${WIDTHS.max}`;
  return z.number({ error }).min(min, { error }).max(WIDTHS.max, { error }).optional();
}

const FIGURE_OPTIONS = {
  width: pixels(WIDTHS.min),
  height: pixels(60),
  title: z.string().optional(),
  plot: z.custom<PlotOptions>((value) => value?.constructor === Object, { error: "an object" }).optional(),
};

/** Checks a plot function's options: those of every figure, and its own in `shape`. */
export function parseFigureOptions<Shape extends z.ZodRawShape>(
  owner: string,
  shape: Shape,
  options: unknown,
): z.output<z.ZodObject<Shape>> & FigureOptions {
  return parseOptions(owner, { ...shape, ...FIGURE_OPTIONS }, options) as z.output<z.ZodObject<Shape>> & FigureOptions;
}

/** The names that a user gave to `size` objects, or else their numbers from 1. */
export function objectNames(owner: string, size: number, names?: readonly string[]): readonly string[] {
  if (names && names.length !== size) {
    throw new InputError(`${owner}: the order has ${counted(size, "object")}, but ${counted(names.length, "name")}.`);
  }
  return names ?? Array.from({ length: size }, (_, object) => String(object + 1));
}
