import { show } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";
import { type Line, openingOf, readLines } from "../lines.ts";
import type { TextFile } from "../read-text.ts";
import type { Report } from "../report.ts";
import { numerals, permutationReader, type Rankings } from "./rankings.ts";

const VOTE = /^(\d+)\s*:(.*)$/;
/** The number of alternatives, their numbered names, and three counts. */
const OLD_OPENING = /^\d+ *\n1,[^\n]*\p{L}[^\n]*\n2,[^]*?\n\d+,\d+,\d+ *\n/u;
const ONLY_SOC = "Only complete rankings without ties, as in PrefLib's .soc files, are permutations.";

/** Whether a file has PrefLib's extension or header. */
export function isPrefLib(file: TextFile): boolean {
  return /\.[st]o[ci]$/i.test(file.path) || /^#\s*NUMBER ALTERNATIVES\s*:/im.test(openingOf(file)) ||
    OLD_OPENING.test(openingOf(file));
}

/** Reads `# KEY: value` lines, then `count: a,b,c` lines. Voters who agree share one list. */
export function readPrefLib(file: TextFile, report: Report): Rankings {
  const lines = modernised(readLines(file, report));
  const header = headerOf(lines);
  const votes = lines.filter(({ text }) => text[0] !== "#").flatMap((line) => {
    const [, count, order] = VOTE.exec(line.text) ?? [];
    if (count) return [{ line, count: Number(count), cells: order.split(",").map((cell) => cell.trim()) }];
    report.error(line, `${show(line.text)} is not a count and an order, such as "12: 3,1,2".`);
    return [];
  });
  const voters = votes.reduce((voters, { count }) => voters + count, 0);
  if (voters === 0) report.fail(file, "there are no rankings. Is the file cut off?");
  const announced = header.get("NUMBER ALTERNATIVES");
  const size = Number(announced?.text ?? votes.reduce((most, { cells }) => Math.max(most, cells.length), 0));
  if (!Number.isInteger(size) || size < 1) report.fail(announced!, `${show(announced!.text)} is not a valid count.`);
  report.checkLimits(announced ?? file, { object: size });
  report.checkLimits(file, { permutation: voters, number: voters * size });

  const tied = votes.find(({ line }) => line.text.includes("{"));
  if (tied) report.fail(tied.line, `${show(tied.line.text)} has a tie. ${ONLY_SOC}`);
  const partial = votes.filter(({ cells }) => cells.length < size);
  if (partial.length > 1) {
    const count = partial.reduce((voters, { count }) => voters + count, 0);
    const [{ line, cells }] = partial;
    const error = `${show(line.text)} is incomplete: it ranks ${cells.length} of ${size} objects.`;
    const extent = `Of ${counted(voters, "ranking")}, ${count} are incomplete; remove their lines and NUMBER VOTERS.`;
    report.fail(line, `${error} ${ONLY_SOC} ${extent}`);
  }
  const toPermutation = permutationReader(numerals(size, 1), report);
  const permutations = votes.flatMap(({ line, count, cells }) => new Array(count).fill(toPermutation(cells, line)));
  const stated = header.get("NUMBER VOTERS");
  if (stated && Number(stated.text) !== voters) {
    const error = `NUMBER VOTERS is ${show(stated.text)}, but the counts add up to ${voters}.`;
    report.error(stated, `${error} Is the file cut off?`);
  }
  const names = numerals(size, 1).map((number) => header.get(`ALTERNATIVE NAME ${number}`)?.text ?? "");
  if (!names.some(Boolean)) return { permutations };
  // A name that is absent or shared could not tell the objects apart.
  const distinct = names.every(Boolean) && new Set(names).size === size;
  return { permutations, names: distinct ? names : names.map((name, index) => `${index + 1} ${name}`.trim()) };
}

/** Rewrites PrefLib's earlier layout: the number of alternatives, "1,name" for each, the voters, then "count,a,b,c". */
function modernised(lines: Line[]): Line[] {
  if (!/^\d+$/.test(lines[0]?.text)) return lines;
  const size = Number(lines[0].text);
  return lines.map((line, at) => {
    const [, first, rest] = /^([^,]*),?(.*)$/s.exec(line.text)!;
    if (at === 0) return { ...line, text: `# NUMBER ALTERNATIVES: ${size}` };
    if (at <= size) return { ...line, text: `# ALTERNATIVE NAME ${first}: ${rest}` };
    return { ...line, text: at === size + 1 ? `# NUMBER VOTERS: ${first}` : `${first}: ${rest}` };
  });
}

/** Each key's line, with only the value as its text. */
function headerOf(lines: readonly Line[]): Map<string, Line> {
  return new Map(lines.flatMap((line): [string, Line][] => {
    const [, key, value] = /^#([^:]*):(.*)$/.exec(line.text) ?? [];
    return key ? [[key.trim().toUpperCase(), { ...line, text: value.trim() }]] : [];
  }));
}
