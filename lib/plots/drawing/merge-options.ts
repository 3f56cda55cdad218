import type { PlotOptions, ScaleOptions } from "@observablehq/plot";
import { InputError, show } from "../../core/input-error.ts";
import type { Panel } from "./drawing.ts";

/** A panel with the user's options merged over it: their marks are added, and scales are merged option by option. */
export function mergeOptions(panel: Panel, user: PlotOptions): Panel {
  const isRecord = (value: unknown): value is ScaleOptions => value?.constructor === Object;
  const merged: Record<string, unknown> = { ...panel };
  for (const [name, value] of Object.entries(user)) {
    const ours = merged[name];
    if (value !== undefined) merged[name] = isRecord(ours) && isRecord(value) ? mergeScale(name, ours, value) : value;
  }
  return { ...merged, marks: [...panel.marks ?? [], ...user.marks ?? []] };
}

function mergeScale(name: string, ours: ScaleOptions, theirs: ScaleOptions): ScaleOptions {
  // Ticks that were chosen for our domain do not suit another.
  const outdated = ours.ticks && (theirs.type || theirs.domain || theirs.zero || theirs.ticks);
  const scale = { ...ours, ...outdated ? { ticks: undefined, tickFormat: undefined } : {}, ...theirs };
  const domain = [...scale.domain ?? []];
  // Plot would draw an empty panel, and say nothing.
  if (scale.type === "log" && domain.some((end) => end <= 0)) {
    const remedy = 'Give a domain above 0, or the type "symlog".';
    throw new InputError(`plot.${name}: a logarithmic scale cannot cover ${show(domain)}. ${remedy}`);
  }
  return scale;
}
