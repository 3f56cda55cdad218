import type { SymbolName } from "@observablehq/plot";

/** The colour of text and axes. */
export const INK: string = "#1a1a1a";

/** The colour of what is late. It is dark, so that it stands out in grey print too. */
export const LATE_COLOUR: string = "#b2182b";

/** Okabe and Ito's colours, which colour-blind readers can tell apart, dark and light in turn for grey print. */
export const COLOURS: readonly string[] = ["#0072b2", "#e69f00", "#000000", "#56b4e9", "#d55e00", "#009e73", "#cc79a7"];

/** The colours for areas, with light grey for black, so that lines on top of them show. */
export const FILLS: readonly string[] = COLOURS.with(2, "#e4e4e4");

/** Tol's light colours, which are also safe for colour-blind readers, and suit dark text. */
export const LIGHT_COLOURS: readonly string[] = [
  "#77aadd",
  "#eedd88",
  "#ee8866",
  "#99ddff",
  "#44bb99",
  "#ffaabb",
  "#aaaa00",
  "#bbcc33",
];

const DASHES = ["none", "6 3", "1.5 2.5", "8 3 2 3", "3 3"];
const SYMBOLS: readonly SymbolName[] = ["circle", "square", "triangle", "diamond", "cross", "star"];

/** The dash and symbol of the series at an index. Their cycles differ in length, so no two series look the same. */
export function seriesStyle(index: number): { dash: string; symbol: SymbolName } {
  return { dash: DASHES[index % DASHES.length], symbol: SYMBOLS[index % SYMBOLS.length] };
}

/** The red, green and blue of a colour that is written as `#rrggbb` or `rgb(r, g, b)`. */
export function channelsOf(colour: string): number[] {
  const hexadecimal = colour.startsWith("#");
  const channels = colour.match(hexadecimal ? /\w\w/g : /[\d.]+/g) ?? ["0", "0", "0"];
  return channels.slice(0, 3).map((channel) => parseInt(channel, hexadecimal ? 16 : 10));
}

/** The colour of text that can be read on a background. */
export function inkOn(background: string): string {
  const [red, green, blue] = channelsOf(background);
  return 0.3 * red + 0.59 * green + 0.11 * blue < 125 ? "white" : INK;
}
