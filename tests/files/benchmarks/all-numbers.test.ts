// A format fits a file only if it accounts for all of the file's numbers.
import assert from "node:assert/strict";
import { identity } from "../../../lib/core/order.ts";
import { Random } from "../../../lib/core/random.ts";
import { refusal } from "../damage.ts";
import { read } from "./reading.ts";

type Cell = (row: number, column: number) => number;

const matrix = (size: number, cell: Cell) => identity(size).map((row) => identity(size).map((at) => cell(row, at)));
const chunks = (numbers: number[], width: number) =>
  identity(Math.ceil(numbers.length / width)).map((line) => numbers.slice(line * width, (line + 1) * width));
const textOf = (rows: number[][]) => rows.map((row) => row.map((one) => String(one).padStart(5)).join("")).join("\n");

/** Matrices as the libraries have them: symmetric or not, dense or sparse, with any diagonal. */
function kinds(size: number): number[][][] {
  const random = new Random(size);
  const drawn = matrix(size, () => 1 + random.below(99));
  const symmetric: Cell = (a, b) => drawn[Math.min(a, b)][Math.max(a, b)];
  return [
    (a, b) => a === b ? 0 : symmetric(a, b),
    (a, b) => a === b ? 9999 : symmetric(a, b),
    (a, b) => a === b || symmetric(a, b) > 25 ? 0 : symmetric(a, b),
    (a, b) => Math.abs(a - b),
    (a, b) => a === b ? 0 : drawn[a][b],
    symmetric,
  ].map((cell: Cell) => matrix(size, cell));
}

/** A line per row, rows that wrap, and lines that ignore the rows. */
const WRAPS = [
  (rows: number[][]) => textOf(rows),
  (rows: number[][]) => textOf(rows.flatMap((row) => chunks(row, 10))),
  (rows: number[][]) => textOf(chunks(rows.flat(), 16)),
];

Deno.test("QAPLIB's shapes are all read as quadratic assignment", async () => {
  for (const size of [3, 4, 12, 32, 64]) {
    const all = kinds(size);
    for (const [kind, a] of all.entries()) {
      const b = all[(kind + 2) % all.length];
      const cost = a.flat().reduce((sum, value, at) => sum + value * b[Math.floor(at / size)][at % size], 0);
      for (const [at, wrap] of WRAPS.entries()) {
        const head = [`${size}\n\n`, `  ${size}\n`, `\n${size} ${cost}\n`][(kind + at) % 3];
        const problem = await read(`${head}${wrap(a)}\n\n${wrap(b)}\n`);
        assert.deepEqual([problem.format, problem.cost(identity(size))], ["qaplib", cost]);
      }
    }
  }
});

Deno.test("a full matrix is read as TSPLIB or LOLIB, by what stands above it", async () => {
  for (const size of [3, 4, 12, 64]) {
    for (const rows of kinds(size)) {
      const tour = rows.reduce((sum, row, city) => sum + row[(city + 1) % size], 0);
      const head = `NAME: a\nTYPE: ATSP\nDIMENSION: ${size}\nEDGE_WEIGHT_TYPE: EXPLICIT\n` +
        "EDGE_WEIGHT_FORMAT: FULL_MATRIX \nEDGE_WEIGHT_SECTION\n";
      const display = `DISPLAY_DATA_SECTION\n${textOf(rows.map((_, city) => [city + 1, 10 * city, 7]))}\nEOF\n`;
      for (const wrap of WRAPS) {
        for (const end of ["", "EOF\n", display]) {
          const problem = await read(`${head}${wrap(rows)}\n${end}`);
          assert.deepEqual([problem.format, problem.cost(identity(size))], ["tsplib", tour]);
        }
        const bare = read(`${size}\n${wrap(rows)}\n`);
        if (rows.some((row, a) => row.some((value, b) => value !== rows[b][a]))) {
          assert.equal((await bare).format, "lolib");
        } else await assert.rejects(bare, refusal(/symmetric.*--format lolib/));
      }
    }
  }
});

Deno.test("no reader passes over rows of numbers", async () => {
  const taillard = "number of jobs, number of machines, initial seed, upper bound and lower bound :\n";
  const wide = matrix(70, (a, b) => Math.abs(a - b)).map((row, at) => at === 65 ? [...row, 77] : row);
  const cases: [text: string, message: RegExp, format?: string][] = [
    ["2\n0 1\n2 0\nEOF\n0 3\n4 0\n", /line 5: "0 3" is left over/, "lolib"],
    ["3 2\n1 2\n3 4\n5 6\nEOF\n7 8\n", /line 6: "7 8" is left over/, "flow-shop-jobs"],
    ["5 4O 3\n1 2 3\n4 5 6\n", /line 1: .*"4O"/, "flow-shop-jobs"],
    ["3 2\n9 9 9\n1 2\n3 4\n5 6\nReldue\n0 5 0 1\n0 5 0 1\n0 5 0 1\n", /line 6: .*due dates already/],
    [`3 2 1 9 9\n1 2 3\n4 5 6\n${taillard}3 2 1 9 9\nprocessing times :\n3 2 1\n6 5 4\n`, /holds 2 instances/],
    ["7,1,2\n8,3,4\ncity,x,y\nA,0,0\nB,3,0\nC,3,4\n", /line 1: these numbers stand/],
    ["7,1,2\n8,3,4\njob,cut,paint\nA,1,2\nB,3,1\n", /line 1: these numbers stand/],
    [textOf(wide), /line 66: "77" is outside the square/, "distances"],
    [",A,B,C,D\nA,0,1,2,3\nB,1,0,4,5\nC,2,4,0,6\n", /as many rows as columns/],
  ];
  for (const [text, message, format] of cases) await assert.rejects(read(text, { format }), refusal(message));
});

Deno.test("a size above a square is not taken for the cities' names", async () => {
  const error = await read("3 3\n0 1 2\n1 0 3\n2 3 0\n").catch((error) => error);
  assert.match(error.message, /flow-shop-jobs/);
  assert.doesNotMatch(error.message, /distances/);
});
