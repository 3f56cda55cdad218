import { show } from "../../../core/input-error.ts";
import { didYouMean } from "../../../core/names.ts";
import { listed } from "../../../core/wording.ts";
import type { Line } from "../../tables/lines.ts";
import type { Source } from "../format.ts";

// deno-fmt-ignore
const KEYWORDS = [
  "NAME", "TYPE", "COMMENT", "DIMENSION", "CAPACITY", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "EDGE_DATA_FORMAT",
  "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "NODE_COORD_SECTION", "DEPOT_SECTION", "DEMAND_SECTION", "EDGE_DATA_SECTION",
  "FIXED_EDGES_SECTION", "DISPLAY_DATA_SECTION", "TOUR_SECTION", "EDGE_WEIGHT_SECTION", "EOF",
] as const;

type Keyword = typeof KEYWORDS[number];

/** A keyword's line, with the first word of its value in capitals, and the lines of its section. */
export interface Entry extends Line {
  value: string;
  body: Line[];
}

export type Entries = ReadonlyMap<Keyword, Entry>;

const OPENING = /^"?([a-z]\w*)[\s",;:=]*([^\s",;]*)/i;

/** The keyword that starts a line, in any case. */
export function keywordOf({ text }: Line): Keyword | undefined {
  const word = OPENING.exec(text)?.[1].toUpperCase();
  return word === undefined ? undefined : KEYWORDS.find((keyword) => keyword === word);
}

/** Splits a file at its keywords, and throws the errors in them. */
export function readEntries({ lines, report }: Source): Entries {
  const entries = new Map<Keyword, Entry>();
  let section: Line[] | undefined;
  for (const line of lines) {
    const keyword = keywordOf(line);
    if (entries.has("EOF") && keyword !== "EOF") report.fail(line, `${show(line.text)} is left over after EOF.`);
    if (keyword) {
      const [, word, value] = OPENING.exec(line.text)!;
      const entry: Entry = { ...line, value: value.toUpperCase(), body: [] };
      section = keyword.endsWith("_SECTION") ? entry.body : undefined;
      if (section && value) section.push({ ...line, text: line.text.slice(line.text.indexOf(value, word.length)) });
      const earlier = entries.get(keyword);
      if (earlier && keyword !== "COMMENT" && (section || earlier.value !== entry.value)) {
        report.error(line, `${keyword} was already given in line ${earlier.line}.`);
      }
      entries.set(keyword, entry);
    } else if (section) section.push(line);
    else if (/^[-+.\d\s,;]+$/.test(line.text)) {
      report.fail(line, `${show(line.text)} is in no section. Is NODE_COORD_SECTION or EDGE_WEIGHT_SECTION missing?`);
    } else {
      const nearest = didYouMean(OPENING.exec(line.text)?.[1] ?? "", KEYWORDS);
      // Ignoring a misspelt keyword would change the problem. Titles and other programs' keywords are safe to ignore.
      if (nearest && /^\w+(\s*:|$)/.test(line.text)) {
        report.error(line, `${show(line.text)} has no known keyword.${nearest}`);
      } else report.warn(line, `ignored, since it has no known keyword: ${show(line.text)}.`);
    }
  }
  report.check();
  return entries;
}

/** The entry of a keyword that the file must have. With `among`, its value must be one of those. */
export function required(
  entries: Entries,
  keyword: Keyword,
  { source: { file, report }, among }: { source: Source; among?: readonly string[] },
): Entry {
  const entry = entries.get(keyword) ??
    report.fail(file, `there is no ${keyword}. Is it missing, or the file cut off?`);
  if (!among || among.includes(entry.value)) return entry;
  const remedy = didYouMean(entry.value, among) || ` The kit reads ${listed(among)}.`;
  return report.fail(entry, `${keyword} is ${show(entry.value)}, which cannot be read.${remedy}`);
}
