import assert from "node:assert/strict";
import * as kit from "../../lib/mod.ts";
import { FAST_PATHS } from "../../lib/shops/fast/catalogue.ts";
import { inFolder } from "../files/folder.ts";
import { NAMES, scored } from "./terms.ts";
import { tinyShop } from "./tiny-shops.ts";

const { generateShop, Random, readProblem, readShop, shopProblem, solve } = kit;
const papers = (shop) => ({ order }, timetable) => {
  for (const job of order) for (const _ of shop.jobs[job].operations) timetable.place(job);
};
/** Two jobs, each on machine A and then on B or C. */
const TWO = {
  machines: [{ name: "A" }, { name: "B" }, { name: "C" }],
  jobs: [[3, 2, 4], [1, 5, 5]].map(([a, b, c]) => ({
    operations: [{ choices: [{ machine: 0, unitTime: a }] }, {
      attached: true,
      choices: [{ machine: 1, unitTime: b, firstSetup: 1 }, { machine: 2, unitTime: c }],
    }],
  })),
};
const costWith = (decode, shop = TWO) => shopProblem(shop, { decode }).cost([0, 1]);

Deno.test("the paper's decoder, written by a user, gives the paper's makespan and every objective", async () => {
  const { shop: small } = await readShop("data/small-shop");
  const own = shopProblem(small, { decode: papers(small) });
  assert.equal((await solve(own, { algorithm: "exhaustive" })).objective, 1785);
  const shop = generateShop({ jobs: 6, stages: 3, tardiness: 0.5, weights: [1, 4] });
  shop.jobs[2].batchSize = 0;
  const order = new Random(1).permutation(6);
  for (const objective of NAMES) {
    const problem = shopProblem(shop, { decode: papers(shop), objective });
    assert.equal(problem.cost(order), scored(kit.flexibleFlowShop(shop).schedule(order), objective));
    assert.equal(problem.bound, undefined);
  }
});

Deno.test("place and earliest answer in the shop's unit, and heed machine, notBefore and time", () => {
  const seen = [];
  const problem = shopProblem(TWO, {
    decode(_, timetable) {
      seen.length = 0;
      seen.push(timetable.place(0, { notBefore: 0.25 }), timetable.earliest(0), timetable.place(0, { machine: 2 }));
      seen.push(timetable.place(1, { time: 0.5 }), timetable.place(1));
    },
  });
  const schedule = problem.schedule([0, 1]);
  assert.deepEqual(seen.map(Object.values), [
    [0, 0.25, 0.25, 3.25],
    [1, 3.25, 4.25, 6.25],
    [2, 3.25, 3.25, 7.25],
    [0, 3.25, 3.25, 3.75],
    [1, 3.75, 4.75, 9.75],
  ]);
  assert.deepEqual([schedule.makespan, problem.check(schedule)], [9.75, []]);
  // Only the problem whose decoder has set a time accepts it.
  assert.match(shopProblem(TWO).check(schedule).join(), /takes 0.5, not 1/);
});

Deno.test("a decoder's mistakes are named, and the problem works afterwards", () => {
  const mistakes = [
    [(_, table) => [0, 0, 1].map((job) => table.place(job)), /left out 1 operation, the first of them of job "2"/],
    [(_, table) => [0, 0, 0].map((job) => table.place(job)), /placed an operation twice: job "1" has 2/],
    [
      (_, table) => table.place(0, { machine: 1 }),
      /machine 1 \("B"\) for operation 1 of job "1", but it is not eligible/,
    ],
    [(_, table) => table.place(0, { machine: "A" }), /machine must be an index from 0 to 2, not "A"/],
    [(_, table) => table.place(0, { notbefore: 1 }), /Did you mean "notBefore"/],
    [(_, table) => table.place(0, { time: NaN }), /time must be a number from 0, not NaN/],
    [(_, table) => table.place(0, 1), /options must be an object/],
    [(_, table) => table.place(2), /jobs are indices from 0 to 1/],
    [(_, table) => table.place("0"), /the job "0"/],
  ];
  for (const [decode, message] of mistakes) assert.throws(() => costWith(decode), message);
  const fussy = shopProblem(TWO, { decode: (solution, table) => solution.order[0] && papers(TWO)(solution, table) });
  assert.throws(() => fussy.cost([0, 1]), /left out 4/);
  assert.equal(fussy.cost([1, 0]), 7);
});

Deno.test("a user's decoder keeps guides, alternatives, charts and experiments, also with objects of its own", async () => {
  const shop = generateShop({ jobs: 5, stages: 2, skipped: 0 });
  const problem = shopProblem(shop, {
    size: 10,
    decode: ({ order }, timetable) => order.reverse().forEach((object) => timetable.place(object >> 1)),
  });
  const result = await solve(problem, { algorithm: "ga", guide: "art", evaluations: 3000, alternatives: 2 });
  assert.deepEqual(result.alternatives.flatMap(({ schedule }) => problem.check(schedule)), []);
  assert.equal(problem.cost(result.order), result.schedule.makespan);
  assert.match(await kit.gantt(result).svg(), /<svg/);
  const { runs } = await kit.runExperiment({
    problems: { problem },
    solvers: { ga: { algorithm: "ga" } },
    evaluations: 300,
    trials: 2,
  });
  assert.equal(runs.length, 2);
  const twice = await solve({ ...problem, cost: (order) => 2 * problem.cost(order) }, { evaluations: 200 });
  assert.equal(twice.objective, 2 * twice.schedule.makespan);
});

Deno.test("an objective may keep its schedule, and read it after other orders were scored", () => {
  const kept = [];
  const problem = shopProblem(TWO, { objective: (schedule) => (kept.push(schedule), schedule.makespan) });
  const order = [0, 1];
  problem.cost(order), problem.cost(order.reverse());
  assert.deepEqual(kept.map(({ operations }) => operations[0].job), ["1", "2"]);
  assert.equal(JSON.stringify(kept[0]), JSON.stringify(problem.schedule([0, 1])));
});

Deno.test("a rule that no fast path knows makes each one step aside, and is kept", async () => {
  /** Nothing starts before time 1000. */
  const late = {
    name: "a late opening",
    delay: ({ setupStart }) => 1000 - setupStart,
    check: ({ operations }) => operations.filter(({ setupStart }) => setupStart < 1000).map(() => "Too early."),
  };
  const used = new Set();
  using stack = new DisposableStack();
  for (const [name, path] of Object.entries(FAST_PATHS)) {
    const { provide } = path;
    path.provide = (model) => (used.add(name), provide(model));
    stack.defer(() => path.provide = provide);
  }
  const times = [[3, 2], [1, 4], [2, 2]];
  const { shop: flow } = kit.permutationFlowShop({ times });
  const makers = [
    (options) => kit.permutationFlowShop({ times }, options),
    (options) => kit.flexibleFlowShop(flow, options),
    (options) => kit.flexibleFlowShop(tinyShop(1, { flexible: true }), options),
    (options) => kit.jobShop({ routes: times.map((row) => row.map((time, machine) => ({ machine, time }))) }, options),
    (options) => kit.openShop({ times }, options),
    (options) => kit.flexibleJobShop(TWO, options),
  ].flatMap((make) =>
    ["makespan", "flow-time", ({ makespan }) => makespan].map((objective) => (rule) => make({ objective, rule }))
  );
  for (const make of makers) {
    for (const rule of [undefined, "blocking", "no-wait"]) {
      try {
        make(rule);
      } catch { /* Not every shop takes a rule. */ }
    }
  }
  assert.deepEqual([...used].sort(), Object.keys(FAST_PATHS).sort());
  used.clear();
  for (const make of makers) {
    // A user's rule is not taken for the kit's of the same name.
    const problem = make({ ...late, name: "blocking" });
    const { schedule } = await solve(problem, { evaluations: 300 });
    assert.deepEqual([late.check(schedule), problem.bound, problem.lpFile, problem.recipe], [
      [],
      undefined,
      undefined,
      undefined,
    ]);
  }
  assert.deepEqual([...used], []);
  assert.equal((await solve(await readProblem("ta001"), { rule: late, evaluations: 10 })).bestKnown, undefined);
});

Deno.test("setups and batch sizes work in the short forms of all three shops", () => {
  const details = { jobs: [{ batchSize: 2 }, { release: 1 }], setups: [[[0, 5], [0, 0]], [[0, 0], [0, 0]]] };
  const times = [[3, 2], [1, 4]];
  const routes = times.map((row) => row.map((time, machine) => ({ machine, time })));
  // Job 1 runs from 0 to 6 and on to 10. After the setup, job 2 runs from 11 to 12 and on to 16.
  assert.equal(kit.permutationFlowShop({ times, ...details }).cost([0, 1]), 16);
  assert.equal(kit.jobShop({ routes, ...details }).cost([0, 1, 2, 3]), 16);
  assert.equal(kit.openShop({ times, ...details }).cost([0, 1, 2, 3]), 16);
});

Deno.test("readShop gives the shop that readProblem reads, of whatever kind", () =>
  inFolder({
    "routes.csv": "Job,Machine 1,Time 1,Machine 2,Time 2\nA,Saw,3,Drill,2\nB,Drill,4,Saw,1\n",
    "open.txt": "2 3\n3 2 0\n1 4 2\n",
    "cities.csv": "city,x,y\na,0,0\nb,1,1\nc,2,0\n",
  }, async (folder) => {
    for (const [path, options] of [[`${folder}/routes.csv`], [`${folder}/open.txt`, { format: "open-shop" }]]) {
      const [problem, loaded] = [await readProblem(path, options), await readShop(path, options)];
      const [one, other] = [await solve(problem), await solve(loaded)];
      assert.deepEqual([other.objective, other.order.length], [one.objective, problem.size]);
      assert.deepEqual(problem.check(other.schedule), []);
    }
    assert.equal(shopProblem((await readShop("ta001")).shop).cost([...Array(20).keys()]), 1448);
    await assert.rejects(readShop(`${folder}/cities.csv`), /holds no shop/);
  }));

Deno.test("a job can be added without touching the lists of setups", () => {
  const shop = generateShop({ jobs: 3, stages: 1, machines: 1, skipped: 0 });
  const setupBefore = (problem, order) =>
    ((last) => last.start - last.setupStart)(problem.schedule(order).operations.at(-1));
  const [plain, alike] = [{}, { setupsLike: "2" }].map((more) =>
    shopProblem({ ...shop, jobs: [...shop.jobs, { ...shop.jobs[1], name: "Rush", ...more }] })
  );
  const after = (job, previous) => shop.jobs[job].operations[0].choices[0].setupAfter[previous];
  assert.deepEqual([setupBefore(plain, [1, 2, 3, 0]), setupBefore(alike, [1, 2, 3, 0])], [0, after(0, 1)]);
  assert.equal(setupBefore(alike, [1, 2, 0, 3]), after(1, 0));
  assert.match(plain.warnings.join(), /"Rush".*takes 0/);
  assert.deepEqual(alike.warnings, []);
  assert.throws(() => shopProblem({ ...shop, jobs: shop.jobs.slice(1) }), /batch size of 0/);
  assert.throws(() => shopProblem({ ...shop, jobs: [{ ...shop.jobs[0], setupsLike: "9" }] }), /an earlier job/);
});
