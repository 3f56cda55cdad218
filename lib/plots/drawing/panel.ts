import type { PlotOptions, ScaleOptions } from "@observablehq/plot";
import { InputError, show } from "../../core/input-error.ts";
import type { Panel, Plotter } from "./drawing.ts";
import { FONT_SIZE, textWidth, widest } from "./text.ts";

/** The room around a panel's frame, in pixels. */
export type Margins = Record<"marginTop" | "marginRight" | "marginBottom" | "marginLeft", number>;

const TICK_SPACE = 10;
const SLANT = { degrees: -40, sine: 0.65, cosine: 0.77 };

/** A panel's options without its titles, axis labels and legend, which Plot would write as HTML or without measuring. */
export function withoutLabels(panel: Panel): PlotOptions {
  const { title: _title, subtitle: _subtitle, x, y, color, ...options } = panel;
  return {
    ...options,
    x: x && { ...x, label: null },
    y: y && { ...y, label: null },
    color: color && { ...color, legend: false },
  };
}

/** The texts beside the ticks of a drawn axis. */
export function tickLabels(drawn: Element, axis: string): string[] {
  return Array.from(drawn.querySelectorAll(`[aria-label="${axis}-axis tick label"] text`), (text) => text.textContent);
}

/** Draws a draft of a panel to measure its tick labels, and returns it with margins that fit. Crowded labels slant. */
export function fitMargins(panel: Panel, plot: Plotter, size: { width: number; frameHeight: number }): Panel & Margins {
  const given = (side: keyof Margins): number | undefined => panel[side] ?? panel.margin;
  const complete = given("marginLeft") !== undefined && given("marginRight") !== undefined;
  const frame = { width: size.width, height: size.frameHeight, marginTop: 0, marginBottom: 0 };
  const draft = complete ? undefined : plot({ ...withoutLabels(panel), ...frame });
  const [across, down] = ["x", "y"].map((axis) => draft ? tickLabels(draft, axis) : []);
  const categories = ["band", "point"].includes(draft?.scale("x")?.type ?? "");
  let left = down.length > 0 ? widest(down) + TICK_SPACE : categories ? 2 : textWidth(across[0] ?? "") / 2 + 2;
  const right = categories ? 4 : textWidth(across.at(-1) ?? "") / 2 + 4;
  const step = (size.width - left - right) / Math.max(1, across.length);
  const slanted = categories && widest(across) + 4 > step;
  if (slanted) {
    left = across.reduce((max, text, at) => Math.max(max, textWidth(text) * SLANT.cosine - step * (at + 0.3)), left);
  }
  const bottom = TICK_SPACE + FONT_SIZE + (slanted ? widest(across) * SLANT.sine : 0);
  const crowded = !categories && widest(across) + 8 > step && draft?.scale("x")?.type === "linear";
  const fewer = crowded ? { ticks: Math.max(2, Math.floor(across.length / 2)) } : {};
  return {
    ...panel,
    x: slanted ? { tickRotate: SLANT.degrees, ...panel.x } : panel.x && { ...panel.x, ...fewer },
    marginTop: given("marginTop") ?? 7,
    marginRight: given("marginRight") ?? Math.ceil(right),
    marginBottom: given("marginBottom") ?? (panel.x?.axis === null ? 6 : Math.ceil(bottom)),
    marginLeft: given("marginLeft") ?? Math.ceil(left),
  };
}

/** Drops ticks from a panel's category axes until each remaining label has space for a line of text. */
export function thinTicks(
  panel: Panel,
  { frameWidth, frameHeight }: { frameWidth: number; frameHeight: number },
): Panel {
  const thin = (scale: ScaleOptions | undefined, lines: number): ScaleOptions | undefined => {
    if (!scale?.domain || scale.ticks || !["band", "point"].includes(scale.type!)) return scale;
    const names = [...scale.domain];
    const every = Math.ceil(names.length / Math.max(1, lines));
    return { ...scale, ticks: names.filter((_, index) => index % every === 0) };
  };
  return {
    ...panel,
    x: thin(panel.x, frameWidth * SLANT.sine / FONT_SIZE),
    y: thin(panel.y, frameHeight / FONT_SIZE),
  };
}

/** A panel with the user's options merged over it: their marks are added, and scales are merged option by option. */
export function mergeOptions(own: Panel, user: PlotOptions, plot: Plotter): Panel {
  const panel = widenedFor(own, user, plot);
  const isRecord = (value: unknown): value is ScaleOptions => value?.constructor === Object;
  const merged: Record<string, unknown> = { ...panel };
  for (const [name, value] of Object.entries(user)) {
    const ours = merged[name];
    if (value !== undefined) merged[name] = isRecord(ours) && isRecord(value) ? mergeScale(name, ours, value) : value;
  }
  return { ...merged, marks: [...panel.marks ?? [], ...user.marks ?? []] };
}

/** Our scales have fixed domains, outside which the user's marks would vanish. This widens them to cover those marks. */
function widenedFor(panel: Panel, user: PlotOptions, plot: Plotter): Panel {
  if (!user.marks?.length) return panel;
  const names = (["x", "y", "color"] as const).filter((name) => panel[name]?.domain && !user[name]?.domain);
  const types = Object.fromEntries(names.map((name) => [name, { type: panel[name]!.type }]));
  const draft = plot({ ...types, marks: user.marks });
  const widened = { ...panel };
  for (const name of names) {
    const scale = draft.scale(name);
    const [ours, theirs] = [
      [...panel[name]!.domain!],
      [...scale?.domain ?? []].filter((value) => value !== undefined && !Number.isNaN(value)),
    ];
    const listed = ["band", "point", "ordinal"].includes(scale?.type ?? "");
    if (theirs.length === 0 || (name === "color" && !listed)) continue;
    const ends = [Math.min(...ours, ...theirs), Math.max(...ours, ...theirs)];
    const domain = listed ? [...new Set([...ours, ...theirs])] : ours[0] > ours[1] ? ends.reverse() : ends;
    if (String(domain) !== String(ours)) widened[name] = mergeScale(name, panel[name]!, { domain });
  }
  return widened;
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
