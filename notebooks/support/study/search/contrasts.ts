import type { Contrast, Interval } from "../../../../lib/mod.ts";

/** A gain in per cent with its interval: "1.02 (0.70 to 1.35)". */
export function gainOf({ estimate, low, high }: Interval): string {
  const [middle, from, to] = [estimate, low, high].map((value) => (Number(value.toFixed(2)) + 0).toFixed(2));
  return `${middle} (${from} to ${to})`;
}

/** A p-value to two significant figures. */
export function pValue(p: number): string {
  return p < 0.0001 ? "< 0.0001" : String(Number(p.toPrecision(2)));
}

/** The lowest and highest of some values: "14 to 19", or "14" if they are equal. */
export function range(values: readonly number[]): string {
  return [...new Set([Math.min(...values), Math.max(...values)])].join(" to ");
}

/** A contrast as part of a sentence. */
export function inWords({ gain, wins, losses, pairs, p }: Contrast): string {
  const test = `p ${p < 0.0001 ? "" : "= "}${pValue(p)}`;
  return `${gainOf(gain)} per cent, winning ${wins} and losing ${losses} of ${pairs} trials (${test})`;
}

/** A contrast as cells of a table. */
export function cellsOf({ gain, wins, ties, losses, p }: Contrast): Record<string, string | number> {
  return { "Gain (%)": gainOf(gain), "Wins": wins, "Ties": ties, "Losses": losses, "p": pValue(p) };
}
