import { show } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";
import { parseNumber } from "../tables/parse-number.ts";
import type { Problem } from "../../search/interfaces.ts";
import { linearOrdering } from "../../problems/linear-ordering/problem.ts";
import { quadraticAssignment } from "../../problems/quadratic-assignment/problem.ts";
import type { Format, Source } from "./format.ts";
import { Numbers } from "./numbers.ts";

/** Some copies of QAPLIB put a known value, or two bounds, beside the size. */
const MAX_IN_HEADER = 3;

/** Better than any damaged file of another format, and worse than an exact fit. */
const ALL_BUT_EXACT = 0.9999;
/** Better than the exact fit of a shape alone. */
const DECISIVE = 2;

/** The size, then two square matrices, whatever their line ends. */
export const qaplib: Format = {
  description: "a quadratic assignment problem (QAPLIB)",
  fit: (source) => isSolution(source) ? 1 : fit(source, 2),
  read(source: Source): Problem {
    if (isSolution(source)) {
      source.report.fail(source.file, "this is a solution. Give its problem's file, which ends in .dat.");
    }
    const [distances, flows] = readMatrices(source, ["the first matrix", "the second matrix"]);
    return quadraticAssignment({ distances, flows }, { name: source.name });
  },
};

/** The size, then one square matrix, whatever its line ends. */
export const lolib: Format = {
  description: "a linear ordering problem (LOLIB)",
  fit: (source) => fit(source, 1),
  read(source: Source): Problem {
    const [weights] = readMatrices(source, ["the matrix"]);
    const doubt = weights.every((row, a) => row.every((weight, b) => weight === weights[b][a]))
      ? "the matrix is symmetric, like distances without a TSPLIB header or half of a QAPLIB file."
      : /\.dat$/i.test(source.file.path) && "there is one matrix, but a QAPLIB file needs a second.";
    if (doubt && !source.formatGiven) {
      source.report.fail(source.file, `${doubt} For a linear ordering, give --format lolib.`);
    }
    return linearOrdering({ weights }, { name: source.name });
  },
};

function isSolution({ file }: Source): boolean {
  return /\.sln$/i.test(file.path);
}

/** The first line's words, and how many each later line has. */
function shapeOf(numbers: Numbers): { header: string[]; widths: number[]; count: number } {
  const widths = numbers.lines.slice(1).map((line) => /^EOF$/i.test(line.text) ? 0 : numbers.words(line).length);
  return { header: numbers.words(numbers.lines[0]), widths, count: widths.reduce((sum, width) => sum + width, 0) };
}

function fit(source: Source, matrices: 1 | 2): number {
  const { header, widths, count } = shapeOf(new Numbers(source));
  const size = parseNumber(header[0]), exact = count === matrices * size * size;
  if (Number.isNaN(size)) return 0;
  // A shop's two counts look like a size with a value beside it. A shop that fits exactly is preferred, unless both
  // matrices have a diagonal of zeros, as nearly all of QAPLIB's do.
  if (header.length > 1) {
    if (matrices === 1 || header.length > MAX_IN_HEADER || !exact) return 0;
    return hasEmptyDiagonals(new Numbers(source), size) ? DECISIVE : ALL_BUT_EXACT;
  }
  // A shop is also preferred when its two counts are on separate lines.
  if (widths[0] === 1) return exact && widths.every((width) => width <= 1) ? 0.95 : 0;
  if (exact) return 1;
  return (count > (size + 1) * size ? 2 : 1) === matrices ? 0.6 : 0;
}

function hasEmptyDiagonals(numbers: Numbers, size: number): boolean {
  const words = numbers.lines.slice(1).flatMap((line) => numbers.words(line));
  return size > 2 && words.every((word, at) => at % (size * size) % (size + 1) > 0 || word === "0" || word === "EOF");
}

function readMatrices(source: Source, names: readonly string[]): number[][][] {
  const { report } = source;
  const numbers = new Numbers(source);
  const { header, widths, count } = shapeOf(numbers);
  const size = numbers.count("the size");
  report.checkLimits(numbers.place, { "matrix row": size });
  const needed = names.length * size * size;
  if (header.length > 1 && header.length <= MAX_IN_HEADER && count === needed) {
    numbers.take(header.length - 1, "what follows the size", { signed: true });
    report.warn(numbers.place, `${show(header.slice(1).join(" "))} beside the size was ignored.`);
  }
  // Where a line is a row, the line that is too short or too long can be named.
  if (count !== needed && widths.filter((width) => width === size).length >= widths.length / 2) {
    widths.forEach((width, at) => {
      if (width === size || width === 0) return;
      report.error(numbers.lines[at + 1], `the row has ${counted(width, "number")}, but the size is ${size}.`);
    });
  }
  const matrices = names.map((name) =>
    Array.from({ length: size }, (_, row) => numbers.take(size, `row ${row + 1} of ${name}`, { signed: true }))
  );
  numbers.finish();
  return matrices;
}
