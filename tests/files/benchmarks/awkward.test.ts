// Layouts that people publish. The optima of the files in tests/data/awkward come from brute force in another program.
import assert from "node:assert/strict";
import { readPermutations, readProblem, solve } from "../../../lib/mod.ts";
import { inFolder } from "../folder.ts";
import { read } from "./reading.ts";

const file = (name) => `tests/data/awkward/${name}`;
const refusal = (message) => ({ name: "InputError", message });
const optimum = async (problem) =>
  (await solve(problem, problem.size < 10 ? { algorithm: "exhaustive" } : { evaluations: 5000 })).objective;

for (
  const [name, value, { warning = /^$/, refused, options } = {}] of [
    ["average-row-a.csv", 128, { warning: /"Average" was ignored/ }],
    ["extra-columns-a.csv", 120],
    ["machines-as-rows-a.csv", 167, { refused: /--transpose.*--format shop/, options: { transpose: true } }],
    ["other-job-heading-a.csv", 163, { warning: /"Auftrag" counts the rows/ }],
    ["route-columns-a.csv", 79],
    ["bare-times-a.txt", 113, { refused: /--format flow-shop-machines/, options: { format: "flow-shop-machines" } }],
    ["size-machines-first-a.txt", 138, { options: { transpose: true } }],
    ["due-date-section-a.txt", 151],
    ["zero-time-visit-a.txt", 13, { warning: /a time of 0 was read as a visit/ }],
    ["labelled-distances-a.csv", 200],
    ["bare-distances-a.csv", 200, { refused: /--format distances/, options: { format: "distances" } }],
    ["coordinates-a.csv", 209.33],
    ["qap-optimum-beside-size-a.txt", 302, { warning: /"302" beside the size/ }],
    ["long-form-shop-a.csv", 166],
    ["no-job-column-a.csv", 176],
    ["two-row-header-a.xlsx", 222],
    ["merged-time-cell-a.xlsx", 244],
    ["merged-due-dates-a.xlsx", 51, { options: { objective: "max-lateness" } }],
    ["chart-sheet-a.xlsx", 94],
    ["duration-cells-a.xlsx", 256],
    ["mixed-units-a.csv", 210],
    ["weight-as-stage-a.csv", 257, { options: { objective: "weighted-tardiness" } }],
    ["due-week-a.csv", 130, { refused: /"Due week".*--columns/, options: { columns: "Cut,Weld" } }],
    ["delivery-column-a.csv", 10, { refused: /"Delivery".*--columns/, options: { columns: ["Cut", "Weld"] } }],
    ["stages-named-like-terms-a.csv", 19, { refused: /"Weight".*--columns/, options: { columns: "2,3,4,5" } }],
  ]
) {
  Deno.test(`${name} gives ${value}`, async () => {
    if (refused) await assert.rejects(readProblem(file(name)), refusal(refused));
    const problem = await readProblem(file(name), options);
    assert.equal((await optimum(problem)).toFixed(2), value.toFixed(2));
    assert.match(problem.warnings.join("\n"), warning);
  });
}

Deno.test("a file that could be read in two ways is refused with its cause", async () => {
  for (
    const [name, message] of Object.entries({
      "two-sheet-job-shop-a.xlsx": /"Routing", "Minutes"/,
      "route-in-one-cell-a.csv": /"route".*one row per operation/,
      "clock-releases-a.xlsx": /cell D2: .*time of day/,
      "compact-dates-a.xlsx": /cell E2: .*calendar date/,
      "uncalculated-formulas-a.xlsx": /cell C2: .*no stored value/,
      "hidden-column-a.xlsx": /"helper" is hidden/,
      "quantity-column-a.csv": /"Quantity".*batch_size/,
      "unit-in-cells-a.csv": /line 2: Weld is "30 Min"/,
      "foreign-total-row-a.csv": /"Gesamt"/,
      "stage-equals-sum-a.csv": /"Paint"/,
      "misspelt-heading-a": /"batchsze".*batch_size/,
      "misnamed-file-a": /setup.csv: .*setups.csv/,
      "two-spellings-a": /"frame".*"Frame"/,
      "not-a-shop-a.csv": /--format shop/,
      "square-hybrid-a.txt": /hybrid-jobs[^]*hybrid-stages/,
    })
  ) await assert.rejects(readProblem(file(name)), refusal(message), name);
});

Deno.test("surveys and ballots give their rankings", async () => {
  const [ranks, incomplete] = [{ ranks: true }, { incomplete: true }];
  for (
    const [name, count, first, options, refused] of [
      ["worded-ranks", 9, "Museum,Canoe,Hike,Picnic"],
      ["qualtrics-header", 9, "Picnic,Canoe,Museum,Hike", ranks, /--ranks/],
      ["count-column", 147, "Museum,Hike,Picnic,Canoe"],
      ["survey-columns-partial-ranks", 9, "Museum,Picnic", { ...ranks, ...incomplete }, /--ranks/],
      ["greater-than-in-a-cell", 9, "Hike,Museum,Picnic,Canoe"],
      ["zero-for-unranked", 9, "Canoe,Picnic,Hike", { ...ranks, ...incomplete }, /--ranks/],
      ["skipped-place", 9, "Museum,Hike,Canoe", incomplete, /empty place.*--incomplete/],
      ["repeated-choice", 9, "Canoe,Picnic", incomplete, /twice.*--incomplete/],
      ["ballot-markers", 9, "Canoe,Museum"],
      ["rarely-ranked-item", 12, "Museum,Picnic,Hike,Canoe", incomplete, /"Zoo".*--incomplete/],
      ["ranks-under-names", 3, "Cola,Tea,Milk,Juice", ranks, /--ranks/],
    ]
  ) {
    if (refused) await assert.rejects(readPermutations(file(`${name}-a.csv`)), refusal(refused), name);
    const { permutations, names } = await readPermutations(file(`${name}-a.csv`), options);
    assert.deepEqual(
      [permutations.length, permutations[0].map((object) => names[object]).join()],
      [count, first],
      name,
    );
    assert.equal(names.length, name.startsWith("rarely") ? 5 : 4, name);
  }
  await assert.rejects(readPermutations(file("counted-ballot-file-a.csv")), refusal(/column 1 may be a count/));
});

const JOBS = "A,4,1,3\nB,1,4,9\nC,2,8,7\n";
// In the given order the jobs leave the last stage at 8, 18 and 25.
const isThatShop = (problem) => assert.deepEqual([problem.size, problem.cost([0, 1, 2])], [3, 25]);

Deno.test("rows that sum up the others are left out if their names say so", async () => {
  const feet = ["Sum,7,13,19", "Min,1,1,3\nMax,4,8,9", "Mean,2.3,4.3,6.3\nStd dev,1,3,2", ",7,13,19"];
  for (const foot of [...feet, "Ø,2.33,4.33,6.33", "Total time,7,13,19"]) {
    const problem = await read(`job,Cut,Weld,Paint\n${JOBS}${foot}\n`.replace(/^([A-C]),/gm, "P$1x,"));
    isThatShop(problem);
    assert.match(problem.warnings[0], /was ignored, as a summary/);
  }
  isThatShop(await read(`job,Cut,Weld,Paint\nTotal,7,13,19\n${JOBS}`));
});

Deno.test("a job that only looks like a summary stays a job", async () => {
  assert.equal((await read(`job,Cut,Weld,Paint\n${JOBS}Max,5,5,5\n`)).size, 4);
  assert.equal((await read("job,Cut,Weld\nP1,4,9\nP2,3,9\nP3,2,9\nP4,9,27\n")).size, 4);
});

Deno.test("columns of due dates, releases, weights and totals are not stages", async () => {
  const headings = [
    "Due Date (h)",
    "due_time",
    "d_j",
    "r_j",
    "w_j",
    "d",
    "Arrival time",
    "Job weight",
    "Unit cost",
    "Avg",
  ];
  for (const heading of headings) {
    isThatShop(await read(`job,Cut,Weld,Paint,${heading}\n${JOBS.replaceAll("\n", ",0\n")}`));
  }
  for (const stages of ["b,c,d", "X,Y,Z", "1,2,3"]) {
    isThatShop(await read(`job,${stages}\n${JOBS}`));
  }
});

Deno.test("a table with one row per machine is refused until the user says which way round it is", async () => {
  const times = ["4,1,2", "1,4,8", "3,9,7"];
  for (
    const [header, ...names] of [
      ["Stage,Door,Frame,Shelf", "Cut", "Weld", "Paint"],
      [",J1,J2,J3", "Cut", "Weld", "Paint"],
      ["Job,1,2,3", "Machine 1", "Machine 2", "Machine 3"],
      [",A,B,C", "M1", "M2", "M3"],
      ["Machine/Job,1,2,3", "1", "2", "3"],
      ["Week 12\nmachine,101,102,103", "1", "2", "3"],
    ]
  ) {
    const text = `${header}\n${names.map((name, row) => `${name},${times[row]}\n`).join("")}`;
    await assert.rejects(read(text), refusal(/--transpose|needs a header/));
    const problem = await read(text, { transpose: true });
    isThatShop(problem);
    assert.equal(problem.layout, "one row per stage, one column per job");
  }
  assert.deepEqual((await read(",A,B\nM1,1,2\nM2,3,4\n", { format: "shop" })).names, ["M1", "M2"]);
});

Deno.test("a table of something else is not a shop, and a total is neither a city nor a job", async () => {
  await assert.rejects(
    read("instance,best_known\nta001,1278\nta002,1359\n"),
    refusal(/no column "instance".*--format shop/),
  );
  await assert.rejects(read(",A,B,C\nA,0,1,9\nB,1,0,1\nC,9,1,0\nTotal,10,2,10\n"), refusal(/row or column of totals/));
  assert.equal((await read("x,y,id\n0,0,1\n3,0,2\n3,4,3\n")).cost([0, 1, 2]), 12);
  assert.equal((await read("id,x,y\n1,0,0\n2,3,0\n3,3,4\nTotal,6,4\n")).size, 3);
  const routes = "Job,M1,T1,M2,T2\nA,1,3,2,2\nB,2,4,1,1\nC,1,1,2,1\n";
  assert.equal((await read(`${routes}Total,4,8,5,4\n`)).size, 6);
  await assert.rejects(read(routes.replace("B,2", "B,n/a")), refusal(/line 3: M1 is "n\/a", which is not a machine/));
});

Deno.test("a matrix of times is read with or without its size, either way round", async () => {
  const [byJob, byMachine] = ["4 1 3\n1 4 9\n2 8 7\n0 0 0\n", "4 1 2 0\n1 4 8 0\n3 9 7 0\n"];
  for (
    const [text, options] of [
      [byJob, { format: "flow-shop-jobs" }],
      [byMachine.replaceAll(" ", ","), { format: "flow-shop-machines" }],
      [byMachine, { format: "flow-shop-jobs", transpose: true }],
      [`4 3\n${byMachine}`, { format: "flow-shop-jobs", transpose: true }],
      [`3 4\n${byMachine}`, { transpose: true }],
      [`3 4\n${byJob}`, { transpose: true }],
    ]
  ) assert.equal((await read(text, options)).cost([0, 1, 2, 3]), 25, text);
  await assert.rejects(read(`3 4\n1${byMachine}`), refusal(/machines first.*--transpose.*--format flow-shop-jobs/));
  await assert.rejects(read("3 2\n1 4\n5 6\n", { format: "flow-shop-jobs" }), refusal(/cut off/));
  await assert.rejects(
    readProblem(file("zero-time-visit-a.txt"), { transpose: true }),
    refusal(/Leave out --transpose/),
  );
});

Deno.test("distances are read with names on either side, any diagonal, or one triangle", async () => {
  for (
    const [text, options] of [
      ["From/To;A;B;C\nA;-;3,5;5\nB;3,5;-;4\nC;5;4;-\n"],
      ["Distances in km\nname,C,A,B\nA,5,0,3.5\nB,4,3.5,0\nC,0,5,4\n", { format: "distances" }],
      ["A,B,C\n0,3.5,5\n3.5,0,4\n5,4,0\n"],
      ["A,9999,3.5,5\nB,3.5,9999,4\nC,5,4,9999\n"],
      [",1,2,3\n1,0,3.5,5\n2,3.5,0,4\n3,5,4,0\n"],
      ["city,A,B,C\nA,,,\nB,3.5,,\nC,5,4,\n"],
      ["0 3.5 5\n0 0 4\n0 0 0\n", { format: "distances" }],
    ]
  ) {
    const problem = await read(text, options);
    assert.deepEqual(
      [problem.format, problem.cost([0, 1, 2]), problem.cost([2, 1, 0])],
      ["distances", 12.5, 12.5],
      text,
    );
  }
  const oneWay = ",A,B,C\nA,0,1,9\nB,9,0,1\nC,1,9,0\n";
  assert.deepEqual([(await read(oneWay)).cost([0, 1, 2]), (await read(oneWay, { transpose: true })).cost([0, 1, 2])], [
    3,
    27,
  ]);
  await assert.rejects(read(`job${oneWay}`), refusal(/--format shop[^]*--format distances/));
  await assert.rejects(read(oneWay.replace("9,0,1", "9,0,")), refusal(/line 3: the distance in column 4 is empty/));
  await assert.rejects(read(",A,B,C,D\nA,0,1,9,2\nB,1,0,1,3\nC,9,1,0,4\n"), refusal(/cut off/));
});

Deno.test("points are read under the usual headings, or bare with a flag", async () => {
  for (
    const [text, options] of [
      ["x,y\n0,0\n-3,0\n-3,4\n"],
      ["Name\tY\tX\nA\t0\t0\nB\t3\t0\nC\t3\t4\n"],
      ["node x_coord y_coord demand\n1 0 0 7\n2 3 0 7\n3 3 4 9\n"],
      ["id,x,y,z\n7,0,0,0\n8,0,0,3\n9,0,4,3\n"],
      ["id,1,2,3\nx,0,3,3\ny,0,0,4\n", { transpose: true }],
      ["0,0\n3,0\n3,4\n", { format: "coordinates" }],
      ["1 0 0\n2 3 0\n3 3 4\n", { format: "coordinates" }],
      ["A,0,0\nB,3,0\nC,3,4\n", { format: "coordinates" }],
    ]
  ) {
    if (options) await assert.rejects(read(text), refusal(/--format coordinates|--transpose/), text);
    const problem = await read(text, options);
    assert.deepEqual([problem.format, problem.cost([0, 1, 2])], ["coordinates", 12], text);
  }
  await assert.rejects(read("name,w,x,y\nA,1,2,3\nB,4,5,6\n"), refusal(/--format shop[^]*--format coordinates/));
  // Three quarters of a great circle.
  const globe = await read("place,lat,lon\nPole,90,0\nWest,0,-45\nEast,0,45\n");
  assert.equal(globe.cost([0, 1, 2]).toFixed(1), (1.5 * Math.PI * 6371.0088).toFixed(1));
});

Deno.test("a job shop's table keeps its names, and routes may differ in length", async () => {
  const problem = await read("Order,M1,T1,M2,T2\nDoor,Saw,3,Drill,2\nFrame,Drill,4,,\n");
  assert.deepEqual(problem.names, ["Door.1", "Door.2", "Frame.1"]);
  const { makespan, operations } = problem.schedule([0, 2, 1]);
  assert.deepEqual([makespan, operations.map(({ machine }) => machine).sort()], [6, ["Drill", "Drill", "Saw"]]);
});

Deno.test("a QAPLIB file is read whatever number stands beside its size", async () => {
  const matrices = "0 1 2\n1 0 3\n2 3 0\n0 5 2\n5 0 1\n2 1 0\n";
  for (const beside of [0, 2, 3, 6, 7, 24, 1e6]) {
    for (const body of [matrices, matrices.replaceAll("\n", " "), matrices.replace("0 1 2", "4 1 2")]) {
      // With a diagonal that is not 0, these two have exactly the shape of a shop.
      if (body.startsWith("4") && [3, 6].includes(beside)) continue;
      assert.equal((await read(`3 ${beside}\n\n${body}`)).cost([0, 1, 2]), 24);
    }
  }
});

const rankings = (text, options) =>
  inFolder({ "a.csv": text }, (folder) => readPermutations(`${folder}/a.csv`, options));

Deno.test("rankings in columns are refused until the user says so", async () => {
  await assert.rejects(readPermutations(file("judges-as-columns-a.csv")), refusal(/--ranks --transpose/));
  const { permutations, names, ids } = await readPermutations(file("judges-as-columns-a.csv"), {
    ranks: true,
    transpose: true,
  });
  assert.deepEqual(permutations, [[0, 1, 2, 3], [1, 0, 3, 2], [0, 2, 1, 3]]);
  assert.deepEqual([names[0], ids[2]], ["Yard", "Judge C"]);
  const lists = "Ann,Bo\nTea,Milk\nMilk,Juice\nJuice,Tea\n";
  await assert.rejects(rankings(lists), refusal(/Give --transpose/));
  assert.deepEqual((await rankings(lists, { transpose: true })).permutations, [[2, 1, 0], [1, 0, 2]]);
  for (const latinSquare of ["1,2,3\n2,3,1\n3,1,2\n", "id,p1,p2,p3\nx,1,2,3\ny,2,3,1\nz,3,1,2\n"]) {
    assert.deepEqual((await rankings(latinSquare)).permutations[1], [1, 2, 0]);
  }
});

Deno.test("Kamishima's length prefix and PrefLib's earlier layout are read", async () => {
  const prefixed = await readPermutations(file("length-prefix-a.txt"));
  assert.deepEqual([prefixed.permutations.length, prefixed.permutations[0], prefixed.ids], [
    8,
    [3, 2, 4, 0, 1],
    undefined,
  ]);
  const { permutations, names } = await readPermutations(file("old-preflib-a.soc"));
  assert.deepEqual([permutations.length, permutations[0], names], [10, [2, 3, 1, 0], ["Yard", "Mill", "Dock", "Farm"]]);
});
