import type { PlotOptions, ScaleOptions } from "@observablehq/plot";
import { withoutNoise } from "../../core/rounding.ts";

/** Scales whose ticks are names or dates. */
const NOT_NUMERIC = ["band", "point", "ordinal", "time", "utc"];

/** A number with all of its digits, and its thousands separated. */
export function exactNumber(value: number): string {
  return (withoutNoise(value) + 0).toLocaleString("en-GB", { maximumSignificantDigits: 15 }).replace("-", "−");
}

/**
 * Plot rounds every label to the step of the ticks that it would choose itself, so it writes a tick of ours at 0.25 as
 * "0.3". This gives each scale whose ticks were chosen for it labels that say their values.
 */
export function withExactTicks(options: PlotOptions): PlotOptions {
  const scales = (["x", "y", "color"] as const).filter((name) => hasOwnTicks(options[name]));
  return {
    ...options,
    ...Object.fromEntries(scales.map((name) => [name, { ...options[name], tickFormat: exactNumber }])),
  };
}

function hasOwnTicks({ type, ticks, interval, tickFormat }: ScaleOptions = {}): boolean {
  if (tickFormat !== undefined || NOT_NUMERIC.includes(type ?? "")) return false;
  return Array.isArray(ticks) ? ticks.every(Number.isFinite) : ticks === undefined && typeof interval === "number";
}
