import { show } from "../../core/input-error.ts";
import { type Line, openingOf, readLines } from "../tables/lines.ts";
import type { TextFile } from "../tables/read-text.ts";
import type { Report } from "../tables/report.ts";
import { asPermutations, fromTies, GIVE_INCOMPLETE, numerals, type Rankings } from "./rankings.ts";

const VOTE = /^(\d+)\s*:(.*)$/;
/** The number of alternatives, their numbered names, and three counts. */
const OLD_OPENING = /^\d+ *\n[01],[^\n]*\p{L}[^\n]*\n[12],[^]*?\n\d+,\d+,\d+ *\n/u;
const TIE = /\{[^{}]*\}|[^,\s][^,]*/g;

/** Whether a file has PrefLib's extension or header. */
export function isPrefLib(file: TextFile): boolean {
  return /\.[st]o[ci]$/i.test(file.path) || /^#\s*NUMBER ALTERNATIVES\s*:/im.test(openingOf(file)) ||
    OLD_OPENING.test(openingOf(file));
}

/** Reads `# KEY: value` lines, then `count: a,b,c` lines. Voters who agree share one list. */
export function readPrefLib(file: TextFile, report: Report, { incomplete }: { incomplete?: boolean } = {}): Rankings {
  const lines = modernised(readLines(file, report));
  const header = headerOf(lines);
  const votes = lines.filter(({ text }) => text[0] !== "#").flatMap((line) => {
    const [, count, order] = VOTE.exec(line.text) ?? [];
    const ties = (order?.match(TIE) ?? []).map((tie) =>
      tie.replace(/^\{(.*)\}$/, "$1").split(",").map((cell) => cell.trim()).filter(Boolean)
    )
      .filter(({ length }) => length > 0);
    if (ties.length > 0) return [{ line, count: Number(count), ties, cells: ties.flat() }];
    report.error(line, `${show(line.text)} is not a count and an order, such as "12: 3,1,2".`);
    return [];
  });
  const voters = votes.reduce((voters, { count }) => voters + count, 0);
  if (voters === 0) report.fail(file, "there are no rankings. Is the file cut off?");
  const first = header.has("ALTERNATIVE NAME 0") ||
      (!header.has("ALTERNATIVE NAME 1") && votes.some(({ cells }) => cells.includes("0")))
    ? 0
    : 1;
  const announced = header.get("NUMBER ALTERNATIVES");
  const size = Number(
    announced?.text ??
      votes.reduce((most, { cells }) => Math.max(most, ...cells.map(Number).filter(Number.isInteger)), 0) + 1 - first,
  );
  if (!Number.isInteger(size) || size < 1) report.fail(announced!, `${show(announced!.text)} is not a valid count.`);
  report.checkLimits(announced ?? file, { object: size });
  report.checkLimits(file, { permutation: voters, number: voters * size });

  // A file that calls itself strict or complete has been damaged if it is not.
  const kind = (header.get("DATA TYPE")?.text ?? file.path).toLowerCase().match(/\b[st]o[ci]$/)?.[0] ?? "toi";
  const indices = new Map(numerals(size, first).map((number, object) => [number, object]));
  const rows = votes.flatMap(({ line, count, cells, ties }) => {
    if (kind[0] === "s" && ties.length < cells.length) {
      report.error(
        line,
        `${show(line.text)} has a tie, but the file's type ${kind} has none. The type to${kind[2]} has.`,
      );
    }
    const objects = cells.map((cell) => indices.get(cell)!), seen = new Set<string>();
    const wrong = cells.find((cell) => !indices.has(cell) || seen.size === seen.add(cell).size);
    if (wrong) {
      report.error(
        line,
        `${show(wrong)} ${
          indices.has(wrong) ? "appears twice" : `is not one of the objects ${first} to ${first + size - 1}`
        }.`,
      );
    } else if (cells.length < size && !(incomplete ?? kind[2] === "i")) {
      report.error(line, `the ranking is incomplete: it has ${cells.length} of ${size} objects. ${GIVE_INCOMPLETE}`);
    }
    return new Array(count).fill(
      ties.length === cells.length ? objects : fromTies(ties.map(({ length }) => objects.splice(0, length))),
    );
  });
  report.check();
  const placeOf = (row: number): Line => votes.find(({ count }) => (row -= count) < 0)!.line;
  const permutations = asPermutations(rows, { objects: size, report, placeOf });
  const stated = header.get("NUMBER VOTERS");
  if (stated && Number(stated.text) !== voters) {
    const error = `NUMBER VOTERS is ${show(stated.text)}, but the counts add up to ${voters}.`;
    report.error(stated, `${error} Is the file cut off?`);
  }
  const names = numerals(size, first).map((number) => header.get(`ALTERNATIVE NAME ${number}`)?.text ?? "");
  if (!names.some(Boolean)) return { permutations, ...first === 0 && { names: numerals(size, 0) } };
  // A name that is absent or shared could not tell the objects apart.
  const distinct = names.every(Boolean) && new Set(names).size === size;
  return { permutations, names: distinct ? names : names.map((name, index) => `${index + first} ${name}`.trim()) };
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
