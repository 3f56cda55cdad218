import { printable } from "../../notebook/display/escape.ts";
import { advanceOf } from "./font.ts";

/** The size of ordinary text, in pixels. */
export const FONT_SIZE: number = 11;

/** The style of text, under the names that Plot's text mark uses. The size is in pixels. */
export interface Font {
  fontSize?: number;
  fontWeight?: "bold";
}

/** Labels inside or on top of marks. */
export const SMALL: Font = { fontSize: 9 };

/** The width of one line, in pixels. */
export function textWidth(text: string, { fontSize = FONT_SIZE, fontWeight }: Font = {}): number {
  let width = 0;
  for (const character of text) width += advanceOf(character, fontWeight === "bold");
  return width * fontSize;
}

/** The width of the widest of these lines. */
export function widest(texts: readonly string[], font?: Font): number {
  return texts.reduce((max, text) => Math.max(max, textWidth(text, font)), 0);
}

/** One line that fits in `room` pixels. It is cut in the middle, since long names often differ only at the end. */
export function shorten(text: string, room: number, font?: Font): string {
  const line = printable(text);
  if (textWidth(line, font) <= room) return line;
  const characters = [...line];
  let [head, tail] = ["", ""];
  for (let taken = 0;; taken++) {
    const longer = taken % 2 === 0 ? [head + characters.shift(), tail] : [head, characters.pop() + tail];
    if (textWidth(longer.join("…"), font) > room) return `${head.trimEnd()}…${tail.trimStart()}`;
    [head, tail] = longer;
  }
}

/** Text broken at spaces into lines that fit in `room` pixels. */
export function wrap(text: string, room: number, font?: Font): string[] {
  const lines: string[] = [];
  for (const word of printable(text).split(" ").filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined, font) <= room) lines[lines.length - 1] = joined;
    else lines.push(shorten(word, room, font));
  }
  return lines;
}
