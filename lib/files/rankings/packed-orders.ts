// Surveys and programs often put a whole order into one cell or one pair of brackets.
import type { Row, TextFile } from "../tables/read-text.ts";
import { commonestSet } from "./rankings.ts";

/** What may separate the objects in one cell. Those that are least likely to be part of a name come first. */
const SEPARATORS: readonly RegExp[] = [/-?>|≻|→/, /;/, /,/, /\|/, /\s+/];
/** A wider table is assumed to have one column per position. */
const MAX_COLUMNS = 200;
const PRINTED_LIST = /^[^\S\n]*[[(]+([^[\]()\n]*)[\])]+,?[^\S\n]*$/gm;

/** Turns each line that is a printed list, such as `[3, 1, 2]` or `('a', 'b')`, into a plain row. */
export function withoutBrackets(file: TextFile): TextFile {
  function* blocks(): Generator<string, void> {
    for (const block of file.blocks()) yield /[[(]/.test(block) ? unbracketed(oneListPerLine(block)) : block;
  }
  return { ...file, blocks };
}

/** A list of lists, as in JSON, may be all on one line, or have its outer brackets on lines of their own. */
function oneListPerLine(text: string): string {
  return text.replace(/^\[[[(].*$/gm, (line) => line.replace(/([\])]), ?(?=[[(])/g, "$1\n")).replace(/^[[\]]$/gm, "");
}

function unbracketed(text: string): string {
  return text.replace(PRINTED_LIST, (_, list: string) => list.replace(/(?<=^|[, ])'([^']*)'(?=$|[, ])/g, '"$1"'));
}

/** A column whose cells are whole orders, such as "Tea > Milk > Juice" or "3 1 2". */
export interface Packing {
  index: number;
  split(row: Row): string[];
}

/** The columns that hold whole orders. A name of several words looks like one too, but its words never change places. */
export function packingsIn(sample: readonly Row[]): Packing[] {
  const width = sample.at(-1)!.cells.length;
  // Where spaces separate all that a line holds, its first word may be an id.
  const separators = sample.every(({ cells }) => cells.length === 1) ? SEPARATORS.slice(0, -1) : SEPARATORS;
  return Array.from({ length: width > MAX_COLUMNS ? 0 : width }).flatMap((_, index) => {
    for (const separator of separators) {
      const split = ({ cells }: Row): string[] =>
        unbracketed(cells[index] ?? "").split(separator).map((name) => name.trim().replace(/^"(.*)"$/, "$1")).filter(
          Boolean,
        );
      const isArrow = separator === SEPARATORS[0];
      const isSpaced = sample.some(({ cells }) => /\S (-?>|≻|→) \S/.test(cells[index]) || cells.length === 1);
      const lists = sample.map(split).filter(({ length }) => length > (isArrow ? 1 : 2));
      const firsts = new Set(lists.flatMap((list) => list.slice(1, 20).map((name, at) => `${list[at]}\n${name}`)));
      const varies = lists.some((list) =>
        list.slice(0, 20).some((a, at) => list.slice(at + 1, 20).some((b) => firsts.has(`${b}\n${a}`)))
      );
      const enough = separator === SEPARATORS.at(-1) ? commonestSet(lists).agreeing : lists.length * 1.5;
      if (enough >= sample.length / 2 && (varies || (isArrow && isSpaced))) return [{ index, split }];
    }
    return [];
  });
}
