import type { ScaleOptions } from "@observablehq/plot";
import { extent } from "simple-statistics";
import { shorten } from "../drawing/text.ts";

/** The maximum width of a name beside an axis, in pixels. */
export const MAX_NAME_WIDTH: number = 170;

/** A scale that covers the values. Whole numbers get whole ticks, and a single value gets room on both sides. */
export function numberScale(values: number[]): ScaleOptions {
  const [min, max] = extent(values);
  const whole = values.every(Number.isInteger);
  const room = min < max ? 0 : whole ? 1 : Math.abs(min) / 10;
  const domain = [min === 0 ? 0 : min - room, max + room];
  const span = domain[1] - domain[0];
  const ticks = whole && span < 8 ? Array.from({ length: span + 1 }, (_, step) => domain[0] + step) : undefined;
  return { type: "linear", domain, ...ticks && { ticks } };
}

/** A scale with a band for each name. Stating the type stops Plot from warning of names that look like numbers. */
export function nameScale(names: readonly string[]): ScaleOptions {
  return { type: "band", domain: names, round: false, tickFormat: (name: string) => shorten(name, MAX_NAME_WIDTH) };
}

/** A number with its thousands separated, to three significant digits, or as a whole number from 1,000 up. */
export function shortNumber(value: number): string {
  const digits = Math.abs(value) < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return (value + 0).toLocaleString("en-GB", digits).replace("-", "−");
}
