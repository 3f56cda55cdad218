// TSPLIB, QAPLIB and LOLIB.
import assert from "node:assert/strict";
import * as fc from "fast-check";
import { Random } from "../../../lib/core/random.ts";
import { readProblem } from "../../../lib/files/read-problem.ts";
import { damaged, refusal } from "../damage.ts";
import { inFolder } from "../folder.ts";
import { square } from "../../problems/plain-problems.ts";
import { assertReadOrRefused, read } from "./reading.ts";

function explicit(layout: string, weights: string, { type = "TSP", size = 4 } = {}) {
  return `TYPE: ${type}\nDIMENSION: ${size}\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\n` +
    `EDGE_WEIGHT_SECTION\n${weights}\nEOF\n`;
}

const HEADER = "NAME : a\nCOMMENT : a job, drilling\nTYPE : TSP (by hand)\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\n";
const POINTS = `${HEADER}NODE_COORD_SECTION\n1 0 0\n2 3.0e+00 0\n3 3 -4\nEOF\n`;
const LOLIB = "3\n9 1 2\n3 9 4\n5 -6 9\n";
const QAPLIB = "3\n\n0 1 2\n1 0 1\n2 1 0\n\n0 5 0\n0 0 3\n7 0 0\n";

/** A format, a file, and the cost of its given order, worked out by hand. */
const SAMPLES: [string, string, number][] = [
  ["tsplib", POINTS, 12],
  ["tsplib", POINTS.toLowerCase().replace("eof", ""), 12],
  ["tsplib", `${HEADER}NODE_COORD_SECTION:\n3 3 -4\n1 0 0\n2 3 0\nDISPLAY_DATA_SECTION\n1 9 9\n2 8 8\n3 7 7\n`, 12],
  ["tsplib", POINTS.replaceAll(" ", ";").replace("3.0e+00", "3,0").replaceAll("\n", ";;\r\n"), 12],
  ["tsplib", POINTS.replaceAll(" ", ","), 12],
  ["tsplib", POINTS.replaceAll(":", "=").replace("EOF", "END"), 12],
  ["tsplib", POINTS.replace("EOF", "-1\nEOF"), 12],
  ["tsplib", explicit("FULL_MATRIX", "9999 1 2 3\n9999 4\n5 6 9999", { type: "ATSP", size: 3 }), 10],
  ["lolib", LOLIB, -7],
  ["lolib", LOLIB.replaceAll(" ", "\n"), -7],
  ["lolib", LOLIB.replaceAll(" ", ","), -7],
  ["qaplib", QAPLIB, 22],
  ["qaplib", QAPLIB.replace(/(\d \d) /g, "$1\n"), 22],
];

Deno.test("each library's files are detected and read", async () => {
  for (const [format, text, cost] of SAMPLES) {
    const problem = await read(text);
    assert.deepEqual([problem.format, problem.cost([0, 1, 2]), problem.warnings], [format, cost, []], text);
  }
});

Deno.test("all nine layouts give the same distances", async () => {
  const layouts = {
    "FULL_MATRIX": "0 1 2 4 1 0 8 16\n2 8 0 32 4 16 32 0",
    "UPPER_ROW LOWER_COL": "1 2 4\n8 16\n32",
    "LOWER_ROW UPPER_COL": "1 2 8 4 16 32",
    "UPPER_DIAG_ROW LOWER_DIAG_COL": "0 1 2 4 0 8 16 0 32 0",
    "LOWER_DIAG_ROW UPPER_DIAG_COL": "0 1 0 2 8 0 4 16 32 0",
  };
  for (const [names, weights] of Object.entries(layouts)) {
    for (const layout of names.split(" ")) {
      const { insertions } = await read(explicit(layout, weights));
      const pairs = [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3]];
      assert.deepEqual(pairs.map(([a, b]) => insertions!([a], b)[0] / 2), [1, 2, 4, 8, 16, 32], layout);
    }
  }
});

Deno.test("what is ignored or doubtful gets a warning", async () => {
  const cases: [string, RegExp][] = [
    [`Our depots\n${POINTS}`, /line 1: ignored.*"Our depots"/],
    [explicit("FULL_MATRIX", "0 1 2 0", { size: 2 }), /line 1: .*not symmetric/],
    [`Input-output table\n${LOLIB}`, /ignored as a title/],
    [QAPLIB.replace("3", "3 22"), /"22" beside the size/],
    [QAPLIB.replace("3", "3 20 22"), /"20 22" beside the size/],
  ];
  for (const [text, warning] of cases) assert.match((await read(text)).warnings[0], warning);
});

Deno.test("an error names its line and value", async () => {
  const cases: [string, RegExp][] = [
    [POINTS.replace("1 0 0", "1 x 0").replace("3 3", "2 3"), /line 7: .*"x".*\n.*line 9: city 2 .* line 8/],
    [POINTS.replace("3 3", "4 3"), /line 9: city 4 is not one of the cities 1 to 3/],
    [POINTS.replace("2 3.0e+00 0\n", ""), /2 rows of 3, without city 2/],
    [POINTS.replace("-4", "1,200"), /line 9: .*"1,200", which is ambiguous/],
    [POINTS.replace(" -4", ""), /line 9: "3 3" has 2 numbers/],
    [POINTS.replace("EUC_2D", "EUC2D"), /line 5: .*Did you mean "EUC_2D"/],
    [POINTS.replace("DIMENSION", "DIMENSON"), /line 4: .*Did you mean "DIMENSION"/],
    [POINTS.replace(": 3", ": 1000000000"), /line 4: .*past the limit/],
    [POINTS.replace(": TSP", ": CVRP"), /line 3: TYPE is "CVRP"/],
    [POINTS.replace("NODE_COORD_SECTION\n", ""), /line 6: .*in no section/],
    [POINTS.replace("EOF", "FIXED_EDGES_SECTION\n1 2\n-1"), /line 10: .*FIXED_EDGES_SECTION/],
    [POINTS + POINTS, /line 11: .*after EOF/],
    [`DIMENSION: 4\n${POINTS}`, /line 5: DIMENSION was already given in line 1/],
    [HEADER, /no NODE_COORD_SECTION/],
    ["NAME : a\nTYPE : TOUR\nTOUR_SECTION\n1 2 3 -1\n", /line 2: this is a tour/],
    [explicit("UPPER_ROW", "1 2 3 4 5"), /line 6: .*city 3. Is the file cut off/],
    [explicit("UPPER_ROW", "0 1 2 4 0 8 16 0 32 0"), /line 6: .*left over/],
    [explicit("UPPER_ROW", "1", { size: 90_000 }), /past the limit/],
    [LOLIB.replace("3 9 4", "3 4"), /line 3: the row has 2 numbers/],
    [LOLIB.replace("-6", "six"), /line 4: number 2 of row 3 .*"six"/],
    [QAPLIB.slice(0, -6), /row 3 of the second matrix. Is the file cut off/],
    ["1000000000\n1 2 3\n", /line 1: .*past the limit/],
  ];
  for (const [text, message] of cases) await assert.rejects(read(text), refusal(message), text);
});

Deno.test("a QAPLIB solution is not taken for a problem", async () => {
  const reading = inFolder({ "a.sln": "3 22\n1 2 3\n" }, (folder) => readProblem(`${folder}/a.sln`));
  await assert.rejects(reading, refusal(/this is a solution/));
});

Deno.test("half of an asymmetric QAPLIB file is not silently read as a linear ordering", async () => {
  const half = inFolder({ "a.dat": LOLIB }, (folder) => readProblem(`${folder}/a.dat`));
  await assert.rejects(half, refusal(/QAPLIB file needs a second.*--format lolib/));
  await assert.rejects(read(QAPLIB.slice(0, 21)), refusal(/symmetric.*half of a QAPLIB file/));
});

Deno.test("matrices read back as they were written, wherever the lines end", async () => {
  const random = new Random(1);
  for (let size = 2; size < 9; size++) {
    const [a, b] = [0, 1].map(() => square(size, () => random.between(-400, 9000) / 4));
    const order = random.permutation(size), width = random.between(2, 12);
    const written = (...all: number[][][]) =>
      all.flat(2).map((one, at) => one + ((at + 1) % width ? " " : "\n")).join("");
    const total = (cell: (i: number, j: number) => number) => square(size, cell).flat().reduce((sum, one) => sum + one);
    const cases: [string, number][] = [
      [`${size}\n${written(a)}`, -total((i, j) => i < j ? a[order[i]][order[j]] : 0)],
      [`${size}\n${written(a, b)}`, total((i, j) => a[i][j] * b[order[i]][order[j]])],
      [
        explicit("FULL_MATRIX", written(a), { size }),
        total((i, j) => j === (i + 1) % size ? a[order[i]][order[j]] : 0),
      ],
    ];
    for (const [text, cost] of cases) assert.equal((await read(text)).cost(order), cost);
  }
});

Deno.test("a damaged file gives a problem or an InputError", async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(...SAMPLES.map(([, text]) => damaged(text))), (text) => assertReadOrRefused(text)),
    { seed: 1, numRuns: 600 },
  );
});
