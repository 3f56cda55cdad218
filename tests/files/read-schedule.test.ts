import assert from "node:assert/strict";
import {
  generateShop,
  jobShop,
  openShop,
  permutationFlowShop,
  Random,
  readProblem,
  readSchedule,
  retime,
  shopProblem,
  table,
} from "../../lib/mod.ts";
import { everyShop, randomList, sketchOf } from "../shops/given-schedules.ts";
import { endsOf } from "../shops/tiny-shops.ts";
import { inFolder } from "./folder.ts";

const read = (text, shop, options) =>
  inFolder({ "s.csv": text }, (folder) => readSchedule(`${folder}/s.csv`, shop, options));
const refused = (text, shop, message, options) =>
  assert.rejects(read(text, shop, options), { name: "InputError", message });
const sorted = ({ operations }) => operations.map((done) => JSON.stringify(done)).sort();

/** A schedule under each kind and rule, in thirds of a unit if `thirds`, with its shop. */
function* schedules({ thirds = false } = {}) {
  for (const { shop: whole, make, rule, sameOrder, what, random } of everyShop()) {
    let list;
    do list = randomList(whole, random, { sameOrder }); while (!endsOf(whole, list, rule));
    const shop = JSON.parse(JSON.stringify(whole), (key, value) => thirds && key === "unitTime" ? value / 3 : value);
    const problem = make(shop, { rule });
    if (thirds && rule === "no-wait") list = randomList(whole, random, { sameOrder: true });
    yield { problem, schedule: retime(sketchOf(shop, list), problem), what, random };
  }
}

Deno.test("every kind of schedule comes back from its table, whatever the order of the rows", async () => {
  for (const { problem, schedule, what, random } of schedules()) {
    const back = await read(table(random.shuffle([...schedule.operations])).csv(), problem);
    assert.deepEqual(
      [sorted(back), back.makespan, back.terms],
      [sorted(schedule), schedule.makespan, schedule.terms],
      what,
    );
  }
});

Deno.test("times that a spreadsheet has rounded give the exact schedule", async () => {
  const roundings = [
    (time) => time.toFixed(2),
    (time) => time.toFixed(1),
    (time) => String(Number(time.toPrecision(10))),
  ];
  let round = 0;
  for (const { problem, schedule, what } of schedules({ thirds: true })) {
    const rounded = roundings[round++ % roundings.length];
    const rows = schedule.operations.map(({ job, stage, machine, setupStart, start, end }) =>
      [job, stage, machine, ...[setupStart, start, end].map((time) => rounded(time).replace(".", ","))].join(";")
    );
    const back = await read(["\ufeffJob;Stage;Machine;Setup start;Start;End", ...rows, ""].join("\r\n"), problem);
    assert.deepEqual(sorted(back), sorted(schedule), what);
  }
});

Deno.test("no edit of a cell is scored unless the schedule that it gives is feasible", async () => {
  const counts = { scored: 0, refused: 0 };
  for (const { problem, schedule, what, random } of schedules()) {
    for (let round = 0; round < 8; round++) {
      const rows = schedule.operations.map((done) => ({ ...done })), row = rows[random.below(rows.length)];
      const shift = [-2, -1, 1, 40][random.below(4)];
      for (const name of ["setupStart", "start", "end"].slice(round % 4 === 0 ? 2 : 0)) row[name] += shift;
      const makespan = Math.max(...rows.map(({ end }) => end));
      const isFeasible = problem.check({ ...schedule, makespan, operations: rows }).length === 0;
      counts[isFeasible ? "scored" : "refused"]++;
      if (isFeasible) assert.equal((await read(table(rows).csv(), problem)).makespan, makespan, what);
      else await refused(table(rows).csv(), problem, /line \d+/);
    }
  }
  assert.ok(counts.scored > 5 && counts.refused > 100, JSON.stringify(counts));
});

const JOINERY = shopProblem({
  stages: ["Saw", "Paint"],
  machines: [{ name: "Old", stage: 0 }, { name: "New", stage: 0 }, { name: "Booth", stage: 1 }],
  jobs: [["Door", 4, 2], ["007", 2, 3]].map(([name, sawing, painting]) => ({
    name,
    operations: [
      { choices: [{ machine: 0, unitTime: sawing }, { machine: 1, unitTime: sawing / 2 }] },
      { attached: true, choices: [{ machine: 2, unitTime: painting, firstSetup: 1, setupAfter: [1, 1] }] },
    ],
  })),
});
const PLAN = `job,stage,machine,setup_start,start,end
Door,Saw,Old,0,0,4
007,Saw,New,0,0,1
007,Paint,Booth,1,2,5
Door,Paint,Booth,5,6,8
`;
const edited = (from, to) => (assert.ok(PLAN.includes(from)), PLAN.replace(from, to));

Deno.test("a planner's edits that leave the schedule feasible are scored as they stand", async () => {
  const makespans = [
    [PLAN, 8],
    [edited("Booth,5,6,8", "Booth,15,16,18"), 18],
    [edited("Booth,5,6,8", "Booth,5,16,18"), 18],
    [edited("Booth,5,6,8", "Booth,,6.5,"), 8.5],
    [edited("Old,0,0,4", "Old,0,1,5"), 8],
    [edited("Old,0,0,4", "New,1,1,3"), 8],
    [PLAN.replaceAll("007", "7").replace("Door", "door "), 8],
    [`Week 12\n\n${PLAN.replaceAll("\n", ",note\n")}Total,,,,,18,\n`, 8],
    ["machine,job,start\nOld,Door,0\nNew,007,0\nBooth,007,2\nBooth,Door,6\n", 8],
  ];
  for (const [text, makespan] of makespans) {
    const schedule = await read(text, JOINERY);
    assert.deepEqual([schedule.makespan, JOINERY.check(schedule)], [makespan, []], text);
  }
});

Deno.test("an edit that breaks a rule is refused with the rule and the line", async () => {
  const cases = [
    ["Old,0,0,4", "New,0,0,4", /"Door" at stage "Saw" on machine "New" \(line 2\) takes 4, not 2[^]*--retime/],
    ["Old,0,0,4", "Booth,0,0,4", /\(line 2\) is on a machine that is not eligible\.$/],
    ["Old,0,0,4", "Olt,0,0,4", /line 2 has the machine "Olt", which is not in the shop. Did you mean "Old"\?/],
    ["Booth,5,6,8", "Booth,4,5,7", /\(line 5\) overlaps job "007" \(line 4\)/],
    ["Booth,5,6,8", "Booth,6,6,8", /\(line 5\) has a setup of 0, not 1/],
    ["Booth,5,6,8", "Booth,3,6,8", /\(line 5\) has a setup of 3, not 1/],
    ["Booth,1,2,5", "Booth,0,1,4", /\(line 4\) has an attached setup that starts before the job arrives at 1/],
    ["Booth,5,6,8", "Booth,5,six,8", /line 5: start is "six", which is not a number/],
    ["Booth,5,6,8", "Booth,5,,8", /line 5 has no start/],
    ["Door,Paint,Booth,5,6,8\n", "", /Job "Door" is missing at stage "Paint"/],
    [
      "007,Saw,New,0,0,1\n",
      "007,Saw,New,0,0,1\n007,Saw,New,1,1,2\n",
      /\(line 4\) is not in the shop, or is done twice/,
    ],
  ];
  for (const [from, to, message] of cases) await refused(edited(from, to), JOINERY, message);
  await refused(PLAN, JOINERY, /\(line 2\) ends at 4 and waits until 5, which no-wait forbids/, { rule: "no-wait" });
  await refused(PLAN, { size: 2, cost: () => 0 }, /Only a shop has schedules/);
});

Deno.test("with retime, a changed machine or start is enough, and the other times follow", async () => {
  // Door is sawn from 0 to 2, and job 007 until 3. Painting takes 3 to 7 and 7 to 10 with the setups.
  const moved = edited("Old,0,0,4", "New,0,0,4").replace("New,0,0,1", "New,0,0.5,1");
  assert.equal((await read(moved, JOINERY, { retime: true })).makespan, 10);
  // Door is painted first, from 4 to 7, and job 007 from 7 to 11.
  assert.equal((await read(edited("Booth,5,6,8", "Booth,5,1,8"), JOINERY, { retime: true })).makespan, 11);
});

Deno.test("an error among rounded times is reported alone", async () => {
  const line = permutationFlowShop({ times: [[1 / 3, 1 / 3], [1 / 3, 1 / 3]] });
  const text = "job,machine,start,end\n1,1,0,0.33\n1,2,0.33,0.67\n2,1,0.33,0.67\n2,2,0.67,1\n";
  assert.equal((await read(text, line)).makespan, 1);
  await refused(
    text.replace("0.67,1\n", "0.67,0.9\n"),
    line,
    /feasible\. Job "2" on machine "2" \(line 5\) takes 0\.23, not 0\.3+\.\n/,
  );
  await refused(text.replace("0.67,1\n", "0.66,0.99\n"), line, /line 5/);
});

Deno.test("names that a spreadsheet would run, returns to a machine and times of 0 come back", async () => {
  const random = new Random(1), names = ["=A1", "+x", "007", "a, b", "1.10"];
  const routes = names.map(() =>
    Array.from({ length: 5 }, () => ({ machine: random.below(2), time: random.below(3) }))
  );
  const problem = jobShop({ routes, jobs: names.map((name) => ({ name })), machineNames: ["@1", "02"] });
  for (let round = 0; round < 20; round++) {
    const schedule = problem.schedule(random.permutation(problem.size));
    const text = table(random.shuffle([...schedule.operations])).csv();
    const saved = text.replaceAll("007", "7").replaceAll("1.10", "1.1").replaceAll(",02", ",2").replaceAll("'+", "+");
    for (const one of [text, saved]) assert.deepEqual(sorted(await read(one, problem)), sorted(schedule));
  }
});

Deno.test("the times that a decoder has set count only for that decoder", async () => {
  const shop = generateShop({ jobs: 2, stages: 2 });
  const quick = shopProblem(shop, {
    decode({ order }, timetable) {
      for (const job of order) for (const _ of shop.jobs[job].operations) timetable.place(job, { time: 1.5 });
    },
  });
  const schedule = quick.schedule([1, 0]), text = table(schedule.operations).csv();
  assert.deepEqual(sorted(await read(text, quick)), sorted(schedule));
  await refused(text, shop, /takes 1\.5, not/);
});

Deno.test("a workbook's schedule is found among its sheets, filtered rows and all", async () => {
  const path = "tests/data/workbooks/schedule.xlsx";
  assert.deepEqual(await readSchedule(path, JOINERY), await read(PLAN, JOINERY));
  await assert.rejects(readSchedule(path, JOINERY, { rule: "no-wait" }), /\(row 2\) ends at 4/);
});

Deno.test("the schedules that the releases wrote have the makespans that they reported", async () => {
  // They listed an open shop's times of 0 as visits.
  const open = openShop({ times: [[3, 0, 2], [1, 4, 0], [2, 2, 5]] }), small = await readProblem("data/small-shop");
  for (const release of ["0.1.0", "40058af"]) {
    const folder = `tests/data/release-${release}/schedules`;
    assert.equal((await readSchedule(`${folder}/open-shop.csv`, open)).makespan, 9);
    assert.equal((await readSchedule(`${folder}/small-shop.csv`, small)).makespan, 1750);
  }
});
