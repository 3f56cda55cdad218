import assert from "node:assert/strict";
import * as art from "../../../lib/mod.ts";
import { inFolder } from "../../files/folder.ts";
import { NAMES, scored, withTerms } from "../terms.ts";

// In the order A, B, C the machine Cut works 0–3, 5–6 and 6–8, and Paint 3–5, 6–10 and 10–11.
const times = [[3, 2], [1, 4], [2, 1]];
const jobs = [{ name: "A", due: 7, weight: 2 }, { name: "B", release: 5, due: 8, weight: 3 }, { name: "C", due: 10.5 }];
const BY_HAND = [11, 5 + 5 + 11, 10 + 15 + 11, 2.5, 6.5, 2, 2];
const TABLE = "job,Cut,Paint,r_j,Due date,weight\nA,3,2,,7,2\nB,1,4,5,8,3\nC,2,1,0,10.5,\n";
const OPERATIONS = "job,stage,machine,unit_time\nA,1,m,3\nA,2,m,2\nB,1,m,1\nB,2,m,4\nC,1,m,2\nC,2,m,1\n";
const routes = times.map((row) => row.map((time, machine) => ({ machine, time })));
const read = (files, path, options) => inFolder(files, (folder) => art.readProblem(`${folder}/${path}`, options));

Deno.test("each objective has its value by hand on every kind of shop, from code and from files", async () => {
  for (const [at, objective] of NAMES.entries()) {
    const reldue = "3 2\n0 3 1 2\n0 1 1 4\n0 2 1 1\nReldue\n-1 7 -1 2\n5 8 -1 3\n-1 10.5 -1 -1\n";
    const folder = { "operations.csv": OPERATIONS, "jobs.csv": "Job;Weight;Release;Due\nB;3;5;8\nA;2;;7\nC;;;10,5\n" };
    const problems = [
      art.permutationFlowShop({ times, jobs }, { objective }),
      art.jobShop({ routes, jobs }, { objective }),
      art.openShop({ times, jobs }, { objective }),
      await read({ "a.csv": TABLE }, "a.csv", { objective }),
      await read(folder, "", { objective }),
      await read({ "a.txt": reldue }, "a.txt", { objective }),
      await read(
        { "a.csv": "Job,M1,T1,M2,T2,due,release,weight\nA,1,3,2,2,7,,2\nB,1,1,2,4,8,5,3\nC,1,2,2,1,10.5,,\n" },
        "a.csv",
        { objective },
      ),
    ];
    for (const problem of problems) {
      const order = [...Array(problem.size).keys()];
      const schedule = problem.schedule(order);
      assert.deepEqual([problem.cost(order), problem.scheduleCost(schedule)], [BY_HAND[at], BY_HAND[at]], objective);
      assert.deepEqual([problem.objectiveName, problem.check(schedule), problem.warnings], [objective, [], []]);
      assert.deepEqual(Object.values(problem.objectives(schedule)), BY_HAND);
    }
  }
});

Deno.test("a detached setup can run before its job's release, an attached one cannot, and the checker knows", () => {
  const shopWith = (attached, release) => {
    const choices = [{ machine: 0, unitTime: 2, firstSetup: 3, setupAfter: [0] }];
    const job = { name: "A", batchSize: 1, release, operations: [{ stage: 0, attached, choices }] };
    return art.flexibleFlowShop({ stages: ["1"], machines: [{ name: "m", stage: 0, release: 0 }], jobs: [job] });
  };
  assert.deepEqual([shopWith(false, 10).cost([0]), shopWith(true, 10).cost([0])], [12, 15]);
  assert.match(shopWith(true, 10).check(shopWith(false, 10).schedule([0])).join(), /attached setup that starts before/);
  assert.match(
    shopWith(false, 11).check(shopWith(false, 10).schedule([0])).join(),
    /starts before the job arrives at 11/,
  );
});

function randomProblems(seed, size, objective) {
  const random = new art.Random(seed);
  const shop = withTerms(art.generateShop({ jobs: size, stages: 3, seed }), random, 2000);
  const times = art.taillardTimes({ jobs: size, machines: 3 + seed % 4, seed }).map((row) =>
    row.map((time) => seed % 3 ? time : time / 3)
  );
  const { jobs } = withTerms({ jobs: times.map(() => ({})) }, random, 40 * size);
  const routes = times.map((row) => random.permutation(row.length).map((machine) => ({ machine, time: row[machine] })));
  const setups = times[0].map(() => times.map(() => times.map(() => random.below(30))));
  return [
    art.flexibleFlowShop(shop, { objective }),
    art.permutationFlowShop({ times, jobs }, { objective }),
    art.permutationFlowShop({ times, jobs: jobs.map(({ due }) => ({ due })), setups: seed % 2 ? setups : undefined }, {
      objective,
    }),
    art.jobShop({ routes, jobs }, { objective }),
    art.openShop({ times, jobs }, { objective }),
  ];
}

const close = (a, b) => assert.ok(Math.abs(a - b) <= 1e-9 * (1 + Math.abs(b)), `${a} is not ${b}`);

Deno.test("the fast costs agree with the schedule, and no order goes below the bound", () => {
  for (const [seed, objective] of [...NAMES, ...NAMES].entries()) {
    for (const problem of randomProblems(seed + 1, 13, objective)) {
      const random = new art.Random(seed);
      let order = random.permutation(problem.size);
      for (let trial = 0; trial < 30; trial++) {
        // Orders that begin alike let the decoder resume from its saved states.
        order = [...order.slice(0, trial % 12), ...random.shuffle(order.slice(trial % 12))];
        close(problem.cost(order), scored(problem.schedule(order), objective));
        assert.ok(problem.bound <= problem.cost(order));
      }
      if (problem.insertions) close(problem.insertions(order.slice(1), order[0])[0], problem.cost(order));
    }
  }
});

Deno.test("every algorithm gives a valid schedule with the objective that it reports", async () => {
  const algorithms = ["ga", "annealing", "iterated-greedy", "tabu", "ants", "swarm", "neh"];
  for (const [seed, objective] of NAMES.entries()) {
    for (const problem of randomProblems(seed + 1, 10, objective)) {
      for (
        const options of [{ evaluations: 30_000 }, { algorithm: "edd" }, {
          algorithm: algorithms[seed],
          guide: "art",
          halfWidth: 1,
          evaluations: 600,
        }]
      ) {
        const result = await art.solve(problem, options);
        assert.deepEqual(problem.check(result.schedule), []);
        close(result.objective, scored(result.schedule, objective));
        close(result.trace.at(-1).objective, result.objective);
      }
    }
  }
});

Deno.test("on a flow shop of nine jobs, auto finds the best of all orders", async () => {
  for (const [seed, objective] of NAMES.entries()) {
    const problem = randomProblems(seed + 1, 9, objective)[1 + seed % 2];
    const best = await art.solve(problem, { algorithm: "exhaustive" });
    close((await art.solve(problem, { evaluations: 300_000 })).objective, best.objective);
  }
});

Deno.test("a function of the schedule works as an objective, with no bound and no best-known value", async () => {
  const objective = (schedule) => art.jobTimes(schedule)[2].completion;
  const result = await art.solve(art.permutationFlowShop({ times, jobs }, { bestKnown: 9 }), {
    objective,
    algorithm: "tabu",
    evaluations: 99,
  });
  assert.deepEqual([result.objective, result.order[0], result.bound, result.bestKnown], [3, 2, undefined, undefined]);
  const plan = { problems: [{ path: "ta001", objective }], solvers: { neh: { algorithm: "neh" } }, trials: 1 };
  // Job 3 of ta001 takes 15 + 11 + 49 + 31 + 20.
  assert.equal((await art.runExperiment(plan)).runs[0].objective, 126);
});

Deno.test("an objective reaches the workers, and Taillard's best-known makespan does not hold for it", async () => {
  const plan = {
    problems: [{ path: "ta001", objective: "flow-time" }],
    solvers: { auto: {} },
    trials: 1,
    evaluations: 1e6,
  };
  const { runs, outline } = await art.runExperiment(plan);
  // The optimum, as Libralesso and others (2022) list it.
  assert.deepEqual([runs[0].problem, runs[0].objective, outline.problems[0].bestKnown], [
    "ta001#flow-time",
    14033,
    undefined,
  ]);
  await assert.rejects(
    art.runExperiment({ ...plan, solvers: { a: { objective: "makespan" } } }),
    /Set it on the problem/,
  );
});

Deno.test("edd takes the jobs by due date, and the summary tells of late jobs", async () => {
  const problem = art.permutationFlowShop({ times, jobs: [{ due: 9 }, {}, { due: 2 }] });
  const edd = await art.solve(problem, { algorithm: "edd", objective: "tardiness" });
  assert.deepEqual([edd.order, edd.objective], [[2, 0, 1], 1]);
  const summary = Deno.inspect(await art.solve(problem, { algorithm: "exhaustive" }));
  assert.match(summary, /^Makespan .*\nAlso +flow time \d+, tardiness \d+, .*\nLate +1 job\. .*objective "tardiness"/m);
});

Deno.test("wrong terms and objectives are refused by name", async () => {
  const folder = (text) => read({ "operations.csv": OPERATIONS, "jobs.csv": text }, "");
  const cases = [
    [() => folder("job,due\nA,2026-12-25\n"), /line 2: due is "2026-12-25", a calendar date.*counted from the start/],
    [() => folder("job,due\nAa,3\n"), /job "Aa" is not among the operations/],
    [() => folder("job,weight\nA,-1\n"), /weight is "-1", but cannot be negative/],
    [() => folder("job,due\nA,1\nA,2\n"), /already on line 2/],
    [
      () => read({ "a.csv": "job,Cut,due\nA,1,25.12.2026\n" }, "a.csv", { objective: "tardiness" }),
      /due is "25.12.2026", a calendar date/,
    ],
    [() => art.readProblem("ta001", { objective: "late-jobs" }), /late-jobs needs due dates/],
    [() => art.readProblem("ta001", { objective: "speed" }), /objective must be one of makespan, flow-time/],
    [() => art.readProblem("tests/data/awkward/coordinates-a.csv", { objective: "flow-time" }), /Only a shop/],
    [
      () => art.openShop({ times, jobs: [{}, { weight: -2 }, {}] }),
      /Job "2": weight must be a number from 0, not -2/,
    ],
    [() => art.jobShop({ routes, jobs: [{}] }), /1 entries for 3 jobs/],
  ];
  for (const [call, message] of cases) await assert.rejects(Promise.try(call), { name: "InputError", message });
});

Deno.test("a row of due dates above the times is detected", async () => {
  const problem = await read({ "a.txt": "3\n2\n4 6 9\n3 2\n1 4\n2 1\n" }, "a.txt", { objective: "tardiness" });
  // The jobs end at 5, 9 and 10.
  assert.deepEqual([problem.format, problem.cost([0, 1, 2])], ["flow-shop-due-dates", 5]);
});

Deno.test("generated due dates lie in their window, survive writing, and do not outlive their shop", () =>
  inFolder({}, async (folder) => {
    const [plain, dated] = [{}, { tardiness: 0.4, dueRange: 0.2, weights: [1, 5] }].map((more) =>
      art.generateShop({ jobs: 9, ...more })
    );
    const makespan = art.flexibleFlowShop(plain).cost([...plain.jobs.keys()]);
    for (const { due } of dated.jobs) assert.ok(Math.abs(due - 0.6 * makespan) <= 0.1 * makespan + 0.5);
    const terms = ({ jobs }) => jobs.map(({ release, due, weight }) => [release, due, weight]);
    for (const shop of [dated, plain]) {
      await art.writeShop(shop, folder);
      assert.deepEqual(terms((await art.readShop(folder)).shop), terms(shop));
    }
  }));

Deno.test("the charts mark the late jobs", async () => {
  const schedule = art.permutationFlowShop({ times, jobs }).schedule([0, 1, 2]);
  assert.deepEqual(art.jobTimes(schedule).map(({ lateness }) => lateness), [-2, 2, 0.5]);
  const outlines =
    /<path [^>]*aria-label="late"[^>]*>|<path [^>]*stroke="#b2182b"[^>]*>/.exec(await art.gantt(schedule).svg())[0];
  assert.equal(outlines.match(/Z/g).length, 4);
  assert.match(await art.dueDatePlot(schedule).svg(), /Late \(2 of 3\)/);
});
