import * as fc from "fast-check";
import { InputError } from "../../lib/core/input-error.ts";

const PIECES = [
  "",
  ",",
  ";",
  "\t",
  " ",
  "\n",
  '"',
  "*",
  "-",
  "#",
  "0",
  "1",
  "9",
  "1e9",
  "x",
  ".",
  ":",
  "{",
  "]",
  "\0",
  "é",
];

/** `text` after a few mistakes: a stretch replaced, a line lost or doubled, or the end cut off. */
export function damaged(text: string) {
  const mistake = fc.tuple(fc.nat(9), fc.nat(), fc.nat(3), fc.constantFrom(...PIECES));
  return fc.array(mistake, { minLength: 1, maxLength: 3 }).map((mistakes) =>
    mistakes.reduce((text, [kind, place, length, piece]) => {
      const [at, lines] = [place % (text.length + 1), text.split("\n")];
      const line = place % lines.length;
      if (kind === 0) return text.slice(0, at);
      if (kind === 1) return lines.toSpliced(line, 1).join("\n");
      if (kind === 2) return lines.toSpliced(line, 0, lines[line]).join("\n");
      return text.slice(0, at) + piece + text.slice(at + length);
    }, text)
  );
}

/** The result, or nothing when the reading ends in an `InputError`. Any other error fails the test. */
export function unlessRefused<Result>(reading: Promise<Result>) {
  return reading.catch((error) => {
    if (!(error instanceof InputError) || /undefined|NaN|\[object/.test(error.message)) throw error;
  });
}

/** What `assert.rejects` expects of an `InputError`. */
export function refusal(message: RegExp) {
  return { name: "InputError", message };
}
