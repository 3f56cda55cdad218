import { readFileSync } from "node:fs";
// The fonts are read as files. Without an import, `deno pack` would leave their package out of the dependencies.
import "dejavu-fonts-ttf/package.json" with { type: "json" };

/** The typeface of every figure. It comes with the kit, so text is measured and drawn alike on every machine. */
export const FONT_NAME: string = "DejaVu Sans";

const files = new Map<boolean, Uint8Array>();

/** The TrueType file of the regular or the bold face. */
export function fontFile(bold: boolean): Uint8Array {
  if (!files.has(bold)) {
    const url = import.meta.resolve(`dejavu-fonts-ttf/ttf/DejaVuSans${bold ? "-Bold" : ""}.ttf`);
    files.set(bold, readFileSync(new URL(url)));
  }
  return files.get(bold)!;
}

const advances = new Map<boolean, Map<number, number>>();

/** A character's width as a share of the font size. One that the font lacks is taken to be square. */
export function advanceOf(character: string, bold: boolean): number {
  return advancesOf(bold).get(character.codePointAt(0)!) ?? 1;
}

/** Whether the font has every letter of `text`. */
export function canDraw(text: string): boolean {
  return Array.from(text.replace(/[\s\p{C}]/gu, "")).every((letter) => advancesOf(false).has(letter.codePointAt(0)!));
}

function advancesOf(bold: boolean): Map<number, number> {
  if (!advances.has(bold)) advances.set(bold, readAdvances(fontFile(bold)));
  return advances.get(bold)!;
}

/**
 * Joins two TrueType tables: `cmap` (format 12) gives each character's glyph, and `hmtx` each glyph's width. fontkit
 * gives the same widths, but needs about 80 ms to this function's 4 ms, where a whole first figure needs about 185 ms.
 */
function readAdvances(file: Uint8Array): Map<number, number> {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const records = (start: number, count: number, size: number): number[] =>
    Array.from({ length: count }, (_, index) => start + index * size);
  const table = (tag: string): number => {
    const named = (at: number): boolean => String.fromCharCode(...file.subarray(at, at + 4)) === tag;
    return view.getUint32(records(12, view.getUint16(4), 16).find(named)! + 8);
  };
  const [cmap, hmtx] = [table("cmap"), table("hmtx")];
  const unitsPerEm = view.getUint16(table("head") + 18);
  const lastMetric = view.getUint16(table("hhea") + 34) - 1;
  const ranges = records(cmap + 4, view.getUint16(cmap + 2), 8)
    .map((at) => cmap + view.getUint32(at + 4))
    .find((at) => view.getUint16(at) === 12)!;
  const widths = new Map<number, number>();
  for (const range of records(ranges + 16, view.getUint32(ranges + 12), 12)) {
    const [first, last, firstGlyph] = [0, 4, 8].map((offset) => view.getUint32(range + offset));
    for (let code = first; code <= last; code++) {
      widths.set(code, view.getUint16(hmtx + 4 * Math.min(firstGlyph + code - first, lastMetric)) / unitsPerEm);
    }
  }
  return widths;
}
