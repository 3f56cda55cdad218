import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { readShop } from "../../../lib/files/read-shop.ts";
import { damaged, refusal, unlessRefused } from "../damage.ts";
import { inFolder } from "../folder.ts";

const OPERATIONS = "job,batch_size,stage,setup_type,machine,unit_time\nCafé,2,Cut,detached,Saw,1.5\n" +
  "Café,2,Paint,attached,Booth,4\nBlue 500ml,1,Cut,attached,Saw,3\nBlue 500ml,1,Cut,attached,Laser,2\n";
const MACHINES = "stage,machine,release\nCut,Saw,0\nCut,Laser,7\nPaint,Booth,0\n";
const HEADER = "stage,machine,previous_job,job,setup_time\n";
const SETUPS = `${HEADER}Cut,*,,*,1\nCut,*,*,*,5\nCut,Saw,Café,Blue 500ml,9\nPaint,Booth,,Café,2\n`;
const FILES = { "operations.csv": OPERATIONS, "machines.csv": MACHINES, "setups.csv": SETUPS };
const TABLE = "job,Cut,Paint\nA,1.5,4\nB,,2\n";

function read(changes: Record<string, string | Uint8Array> = {}) {
  return inFolder({ ...FILES, ...changes }, readShop);
}

function readTable(text: string | Uint8Array) {
  return inFolder({ "shop.csv": text }, (folder) => readShop(`${folder}/shop.csv`));
}

function choice(machine: number, unitTime: number, firstSetup: number, after: number[]) {
  return { machine, unitTime, firstSetup, setupAfter: Float64Array.from(after) };
}

Deno.test("a folder gives its shop, and the row with the fewest wildcards wins", async () => {
  const { shop, warnings, files } = await read();
  assert.deepEqual([warnings, files.length, shop.stages], [[], 3, ["Cut", "Paint"]]);
  assert.deepEqual(shop.machines[1], { name: "Laser", stage: 0, release: 7 });
  assert.deepEqual(shop.jobs, [{
    name: "Café",
    batchSize: 2,
    operations: [
      { stage: 0, attached: false, choices: [choice(0, 1.5, 1, [5, 5])] },
      { stage: 1, attached: true, choices: [choice(2, 4, 2, [0, 0])] },
    ],
  }, {
    name: "Blue 500ml",
    batchSize: 1,
    operations: [{ stage: 0, attached: true, choices: [choice(0, 3, 1, [9, 5]), choice(1, 2, 1, [5, 5])] }],
  }]);
});

Deno.test("files as spreadsheets save them give the same shop", async () => {
  const perLine = (change: (cells: string[]) => string[]) => (text: string) =>
    text.replace(/.+/g, (line) => change(line.split(",")).join(","));
  const forms: Record<string, (text: string) => string | Uint8Array> = {
    semicolons: (text) => text.replaceAll(",", ";").replaceAll(".", ","),
    tabs: (text) => text.replaceAll(",", "\t"),
    "mark and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    "Windows-1252": (text) => Buffer.from(text, "latin1"),
    "no-break space": (text) => text.replace(" ", "\u00a0"),
    decomposed: (text) => text.normalize("NFD"),
    headings: (text) => text.replace(/.*/, (line) => line.toUpperCase().replaceAll("_", " ")),
    title: (text) => `Week 12,,\n\n${text.replaceAll("\n", "\n,,\n")}`,
    reversed: perLine((cells) => cells.reverse()),
    extra: perLine((cells) => ["note", ...cells]),
    padded: perLine((cells) => cells.map((cell) => ` ${cell} `)),
    quoted: perLine((cells) => cells.map((cell) => `"${cell}"`)),
  };
  const clean = [(await read()).shop, (await readTable(TABLE)).shop];
  for (const [name, form] of Object.entries(forms)) {
    const files = Object.fromEntries(Object.entries(FILES).map(([file, text]) => [file, form(text)]));
    assert.deepEqual((await read(files)).shop, clean[0], name);
    // In one table, the headings and their order are the stages.
    if (name === "headings" || name === "reversed") continue;
    assert.deepEqual((await readTable(form(TABLE))).shop, clean[1], name);
  }
});

Deno.test("one table has one machine per stage, and an empty cell skips it", async () => {
  const { shop, warnings } = await readTable("job,Cut,Paint,due date\nA,1.5,4,9\nB,,2,9\n");
  const times = shop.jobs.map((job) => job.operations.map(({ stage, choices }) => [stage, choices[0].unitTime]));
  assert.deepEqual(times, [[[0, 1.5], [1, 4]], [[1, 2]]]);
  assert.deepEqual([shop.jobs.map(({ due }) => due), warnings], [[9, 9], []]);
});

Deno.test("a column that numbers something is not a stage", async () => {
  const { shop, warnings } = await readTable("job,Piano,Customer no.,lot_id\nA,1,1001,7\nB,2,1002,8\n");
  assert.deepEqual(shop.stages, ["Piano"]);
  assert.match(warnings[0], /ignored: "Customer no.", "lot_id"/);
});

Deno.test("one table that is cut off before its last time does not skip the stage silently", async () => {
  await assert.rejects(readTable("job,Cut,Paint\nA,1,4\nC,5,"), refusal(/line 3: .*cut off. If "C" skips that stage/));
  assert.deepEqual((await readTable(`${TABLE}C,5,\n`)).warnings, []);
});

Deno.test("without machines.csv, the jobs' rows must imply one order of stages", async () => {
  const stagesOf = async (rows: string) => (await readTable(`job,stage,machine,unit_time\n${rows}`)).shop.stages;
  assert.deepEqual(await stagesOf("A,10,m,1\nA,2,m,1\n"), ["2", "10"]);
  assert.deepEqual(await stagesOf("A,y,m,1\nA,x,m,1\nB,z,m,1\nB,y,m,1\n"), ["z", "y", "x"]);
  await assert.rejects(stagesOf("A,x,m,1\nA,y,m,1\nB,y,m,1\nB,x,m,1\n"), refusal(/orders contradict each other/));
  await assert.rejects(stagesOf("A,x,m,1\nB,y,m,1\n"), refusal(/whether stage "x" or "y" comes first/));
});

Deno.test("an error names its file, line and value", async () => {
  const cases: [keyof typeof FILES, string, RegExp][] = [
    ["setups.csv", "Cut,Saw,Blue 500,Café,1", /setups.csv, line 6: job "Blue 500".*Did you mean "Blue 500ml"/],
    ["setups.csv", "Cut,*,*,*,5", /line 6: this row repeats line 3/],
    ["setups.csv", "Cut,*,*,*,6", /line 6: setup_time 6 contradicts the 5/],
    ["setups.csv", "Cut,Saw,*,*,6\nCut,*,*,Café,7", /line 7: setup_time 7 contradicts the 6 on line 6/],
    ["setups.csv", "Cut,Saw,Ca", /line 6: .*cut off/],
    ["setups.csv", 'Cut,Saw,"Ca', /line 6: a quotation mark is never closed/],
    ["machines.csv", "Cut,Saw,1", /machines.csv, line 5: .*already on line 2/],
    ["operations.csv", "C,1,Cut,attached,Saw,-1", /operations.csv, line 6: unit_time is "-1", but cannot be negative/],
    ["operations.csv", "C,1,Cut,attached,Saw,", /line 6: unit_time is empty/],
    ["operations.csv", 'C,1,Cut,attached,Saw,"1,200"', /line 6: unit_time is "1,200", which is ambiguous/],
    ["operations.csv", "C,1,Cut,attached,Saw,1,5", /line 6: .* has 7 cells/],
    ["operations.csv", "Café,3,Cut,detached,Laser,1", /line 6: .*batch_size 3 here, but 2 on line 2/],
    ["operations.csv", "C,1,Cut,attached,Saw,x\nC,1,Pant,attached,Booth,1", /line 6: .*"x".*\n.*line 7: .*"Paint"/],
  ];
  for (const [file, rows, message] of cases) {
    await assert.rejects(read({ [file]: `${FILES[file]}${rows}\n` }), refusal(message), rows);
  }
  await assert.rejects(readTable(TABLE + "C,x,1\n".repeat(99)), refusal(/^(.+\n){20}… and more.$/));
  await assert.rejects(readTable("PK\x03\x04"), refusal(/workbook.*Save As/));
  await assert.rejects(
    readTable(`job,a\n${Array.from({ length: 10_001 }, (_, job) => `${job},1\n`).join("")}`),
    /limit/,
  );
});

Deno.test("a job with one row and a name like another job's is refused, unless jobs.csv lists it", async () => {
  const files = { "operations.csv": `${OPERATIONS}Bleu 500ml,1,Paint,attached,Booth,1\n` };
  await assert.rejects(read(files), refusal(/line 6: "Bleu 500ml" has only this row.*Did you mean "Blue 500ml"/));
  assert.equal((await read({ ...files, "jobs.csv": "job\nBleu 500ml\n" })).shop.jobs.length, 3);
});

Deno.test("pairs without a row are counted in one warning", async () => {
  const { warnings } = await read({ "setups.csv": `${HEADER}Cut,*,,*,1\n` });
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /3 pairs of jobs/);
});

Deno.test("choices under the same wildcard rows share one list", async () => {
  const rows = Array.from({ length: 400 }, (_, row) => `J${row >> 2},1,M${row % 4},1\n`).join("");
  const files = { "operations.csv": `job,stage,machine,unit_time\n${rows}`, "setups.csv": `${HEADER}1,*,*,*,5\n` };
  const { jobs } = (await inFolder(files, readShop)).shop;
  assert.equal(new Set(jobs.flatMap((job) => job.operations[0].choices.map((choice) => choice.setupAfter))).size, 1);
});

Deno.test("the shops that come with the kit read without a warning", async () => {
  for (const name of ["example-shop", "small-shop"]) assert.deepEqual((await readShop(`data/${name}`)).warnings, []);
});

Deno.test("damaged files give a sound shop or an InputError", async () => {
  const inputs = Object.entries({ ...FILES, table: TABLE }).map(([name, text]) =>
    fc.tuple(fc.constant(name), damaged(text))
  );
  await fc.assert(
    fc.asyncProperty(fc.oneof(...inputs), async ([name, text]) => {
      const found = await unlessRefused(name === "table" ? readTable(text) : read({ [name]: text }));
      for (const { batchSize, operations } of found?.shop.jobs ?? []) {
        for (const { unitTime, firstSetup, setupAfter } of operations.flatMap(({ choices }) => choices)) {
          assert.ok([batchSize, unitTime, firstSetup, ...Array.from(setupAfter)].every((amount) => amount >= 0));
        }
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
