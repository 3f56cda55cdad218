import assert from "node:assert/strict";
import {
  flexibleJobShop,
  maximising,
  permutationFlowShop,
  Random,
  readExperiment,
  runExperiment,
  shopProblem,
  solve,
} from "../../lib/mod.ts";
import { parseSolution } from "../../lib/core/parse-solution.ts";
import { inFolder } from "../files/folder.ts";

const WHOLE = ["auto", "ga", "tuned-ga", "niching", "annealing", "tabu"];
const apart = (list, aim) => list.reduce((sum, value, at) => sum + Math.abs(value - aim[at]), 0);
const AIM = { order: [3, 0, 5, 1, 4, 2], choices: [2, 0, 4, 0, 1], numbers: [0.123, 1, 0.777] };
/** Its only optimum is `AIM`, at a cost of 0. */
const toy = {
  size: 6,
  choices: [3, 2, 5, 1, 4],
  numbers: 3,
  cost: (order, { choices, numbers }) =>
    apart(order, AIM.order) + apart(choices, AIM.choices) + apart(numbers, AIM.numbers),
};
const partsOf = ({ order, choices, numbers }) => ({ order, choices, numbers });

for (const algorithm of WHOLE) {
  Deno.test(`${algorithm} finds the order, the choices and the numbers together`, async () => {
    const result = await solve(toy, { algorithm, evaluations: 15_000, target: 1e-3 });
    assert.deepEqual([result.order, result.choices], [AIM.order, AIM.choices]);
    assert.ok(apart(result.numbers, AIM.numbers) <= 1e-3);
    assert.equal(result.objective, toy.cost(result.order, result));
    assert.equal(result.optimal, false);
  });

  Deno.test(`${algorithm} needs no order, and ends where nothing can change`, async () => {
    for (const size of [0, 1]) {
      const search = (parts, cost) => solve({ size, ...parts, cost }, { algorithm, evaluations: 4000, target: 1e-3 });
      assert.ok((await search({ numbers: 1 }, (_, { numbers }) => apart(numbers, [0.3]))).objective <= 1e-3);
      assert.deepEqual((await search({ choices: [4] }, (_, { choices }) => apart(choices, [3]))).choices, [3]);
      assert.deepEqual((await search({ choices: [1] }, () => 1)).choices, [0]);
    }
  });
}

Deno.test("auto follows a narrow valley of numbers to its end", async () => {
  const cost = (_, { numbers: [x, y] }) => 100 * (4 * y - 2 - (4 * x - 2) ** 2) ** 2 + (3 - 4 * x) ** 2;
  const { numbers } = await solve({ size: 0, numbers: 2, cost }, { evaluations: 10_000 });
  assert.ok(apart(numbers, [0.75, 0.75]) < 1e-5, String(numbers));
});

Deno.test("an algorithm for orders refuses, and so does exhaustive with numbers or too many choices", async () => {
  for (const algorithm of ["neh", "iterated-greedy", "ants", "swarm"]) {
    await assert.rejects(
      solve(toy, { algorithm }),
      /searches only orders, and this problem also has choices and numbers/,
    );
  }
  await assert.rejects(solve(toy, { algorithm: "exhaustive" }), /cannot try every value/);
  const many = { size: 2, choices: Array(30).fill(2), cost: () => 0 };
  await assert.rejects(solve(many, { algorithm: "exhaustive" }), /at most 479,001,600 combinations/);
});

Deno.test("exhaustive scores each combination once, and an optimum is claimed only after that", async () => {
  const seen = new Set();
  const cost = (
    order,
    { choices },
  ) => (seen.add(`${order}|${choices}`), `${order}|${choices}` === "2,0,1|1,0,2" ? 0 : 1);
  const needle = { size: 3, choices: [2, 1, 3], cost };
  const result = await solve(needle, { algorithm: "exhaustive" });
  assert.deepEqual([seen.size, result.evaluations, result.objective, result.optimal], [36, 36, 0, true]);
  assert.deepEqual(await solve(needle).then(({ objective, optimal }) => [objective, optimal]), [0, true]);
  assert.equal((await solve(needle, { algorithm: "exhaustive", evaluations: 20 })).optimal, false);
});

Deno.test("empty declarations change nothing, and an undeclared second argument is not passed", async () => {
  const run = (problem) => solve({ size: 6, ...problem }, { algorithm: "ga", guide: "art", evaluations: 500 });
  const plain = await run({ cost: (order, aim = AIM.order) => apart(order, aim) });
  const empty = await run({ choices: [], numbers: 0, cost: (order, p) => apart(order, AIM.order) + p.choices.length });
  assert.deepEqual([empty.order, empty.trace.length], [plain.order, plain.trace.length]);
  assert.equal("choices" in plain, false);
});

Deno.test("bad declarations and bad starts name their cause", async () => {
  const declarations = [
    [{ choices: [2, 0] }, /choices.1 must be a whole number from 1/],
    [{ choices: 3 }, /choices must be a list with the number of options/],
    [{ numbers: [0, 1] }, /numbers must be a whole number/],
    [{ numbers: 1.5 }, /numbers must be a whole number/],
    [{ insertions: () => [] }, /cannot have insertions/],
  ];
  for (const [change, message] of declarations) await assert.rejects(solve({ ...toy, ...change }), message);
  const starts = [
    [AIM.order, /starts\[0\] has no choices, but the problem declares 5/],
    [{ ...AIM, numbers: [0.5] }, /has 1 number, but the problem declares 3/],
    [{ ...AIM, choices: [3, 0, 0, 0, 0] }, /has 3 as choices\[0\], which must be a whole number from 0 to 2/],
    [{ ...AIM, numbers: [0, NaN, 0] }, /has NaN as numbers\[1\], which must be a number from 0 to 1/],
    [{ ...AIM, choices: "2" }, /must have a list of choices/],
  ];
  for (const [start, message] of starts) await assert.rejects(solve(toy, { starts: [start] }), message);
  await assert.rejects(
    solve({ size: 6, cost: () => 0 }, { starts: [AIM] }),
    /has 5 choices, but the problem declares none/,
  );
});

Deno.test("a start or a result is kept whole, whatever the cost does to its arguments", async () => {
  const vandal = {
    ...toy,
    cost: (order, parts) => [toy.cost(order, parts), parts.choices.fill(0), parts.numbers.fill(0)][0],
  };
  for (const algorithm of WHOLE) {
    const result = await solve(vandal, { algorithm, starts: [AIM], evaluations: 300 });
    assert.deepEqual(partsOf(await solve(vandal, { algorithm, starts: [result], evaluations: 300 })), AIM);
  }
  const profit = maximising({ size: 0, choices: [5], value: (_, { choices }) => choices[0] });
  assert.equal((await solve(profit)).objective, 4);
});

Deno.test("an error of the cost has the whole solution", async () => {
  const cost = (order, parts) => parts.choices[2] === 4 ? assert.fail("no") : toy.cost(order, parts);
  const error = await solve({ ...toy, cost }, { evaluations: 5000 }).catch((error) => error);
  assert.match(error.message, /threw this on the order \[.*\] with the choices \[.*\] and the numbers/);
  assert.deepEqual([error.choices[2], error.best.numbers.length], [4, 3]);
});

Deno.test("a user's algorithm, guide, clusterer and observer see whole solutions", async () => {
  function* algorithm({ evaluate }) {
    yield evaluate([{ ...AIM, order: [0, 1, 2, 3, 4, 5] }]);
  }
  const guide = () => ({ review: () => new Map([[0, AIM.order]]) });
  const generations = [];
  assert.equal((await solve(toy, { algorithm, guide, observer: (one) => generations.push(one) })).objective, 0);
  assert.deepEqual([generations[0].choices, generations[0].numbers], [[AIM.choices], [AIM.numbers]]);
  function* ofOrders({ evaluate }) {
    yield evaluate([AIM.order]);
  }
  await assert.rejects(solve(toy, { algorithm: ofOrders }), /has no choices, but the problem declares 5/);
  const clusterer = () => (orders, parts) => parts.map(({ choices }, at) => `${orders[at].length} ${choices[1]}`);
  const { warehouse } = await solve(toy, { algorithm: "ga", guide: "watch", clusterer, generations: 1 });
  assert.equal(new Set(warehouse.map(({ cluster, choices }) => `${cluster} ${choices[1]}`)).size, 2);
});

Deno.test("every guide that restarts draws all parts anew", async () => {
  const guides = { art: { flags: 0, share: 0 }, blind: { flags: 0, share: 0 }, restart: { period: 1 } };
  for (const [guide, options] of Object.entries(guides)) {
    const algorithm = function* ({ evaluate }) {
      const population = yield evaluate(Array(20).fill({ ...AIM, numbers: [0, 0, 0] }));
      for (const part of ["order", "choices", "numbers"]) {
        assert.ok(new Set(population.map((one) => String(one[part]))).size > 10, `${guide}: ${part}`);
      }
    };
    await solve(toy, { algorithm, guide, ...options });
  }
});

Deno.test("a cluster holds small changes, and no part can change wholly inside one, however small it is", async () => {
  const random = new Random(1);
  for (const encoder of ["matrix", "precedence"]) {
    for (const [size, choices, numbers] of [[60, 10, 8], [20, 300, 8], [20, 10, 200]]) {
      const problem = { size, choices: Array(choices).fill(4), numbers, cost: () => 0, encoder };
      const draw = () => ({
        order: random.permutation(size),
        choices: problem.choices.map(() => random.below(4)),
        numbers: Array.from({ length: numbers }, () => Math.round(random.next())),
      });
      const [base, other] = [draw(), draw()];
      const [first, second, ...rest] = base.order;
      const near = { ...base, order: [second, first, ...rest], choices: base.choices.with(0, other.choices[0]) };
      const changed = Object.keys(base).map((part) => ({ ...base, [part]: other[part] }));
      const algorithm = function* ({ evaluate }) {
        yield evaluate([base, near, ...changed]);
      };
      let labels;
      await solve(problem, { algorithm, guide: "watch", observer: ({ clusters }) => labels = clusters });
      assert.deepEqual(labels, [0, 0, 1, 2, 3], `${encoder} ${[size, choices, numbers]}`);
    }
  }
  await assert.rejects(solve(toy, { guide: "art", network: "fuzzy" }), /"fuzzy" clusters only orders/);
});

Deno.test("alternatives may differ in their choices alone", async () => {
  const problem = { size: 0, choices: [2, 2, 2, 2], cost: (_, { choices }) => apart(choices, [0, 0, 0, 0]) };
  const { alternatives } = await solve(problem, { alternatives: 2, apart: 0.75 });
  assert.deepEqual(alternatives.map(({ objective, distance }) => [objective, distance]), [[0, undefined], [3, 0.75]]);
  const found = (await solve(toy, { alternatives: 3, evaluations: 6000 })).alternatives;
  assert.deepEqual(found.map(({ objective }) => objective), found.map((one) => toy.cost(one.order, one)));
  assert.ok(found.length === 3 && found.slice(1).every(({ distance }) => distance >= 0.1));
});

Deno.test("a solution is read from text", () => {
  const read = (text, problem = toy) => parseSolution(text, problem, "--order");
  assert.deepEqual(read("4,1,6,2,5,3; choices 2,0,4,0,1; numbers 0.123, 1, 7.77e-1"), AIM);
  assert.deepEqual(read("4 1 6 2 5 3;numbers: [0.123,1,0.777];choices 2 0 4 0 1"), AIM);
  assert.deepEqual(read("choices 1", { size: 0, choices: [2] }), { order: [], choices: [1], numbers: [] });
  assert.throws(() => read("4,1,6,2,5,3"), /must give the choices and numbers after the order/);
  assert.throws(() => read("4,1,6,2,5,3; choices 2,0,4,0,x; numbers 0,0,0"), /has "x" as choices\[4\]/);
});

Deno.test("a stored experiment keeps the solutions of modules on workers, and of outside programs", () =>
  inFolder({
    "toy.ts": `export default { size: 2, choices: [3, 3], numbers: 1,
      cost: (order, { choices, numbers }) => order[1] + Math.abs(choices[0] - 2) + choices[1] + numbers[0] };`,
  }, async (folder) => {
    const plan = {
      problems: { toy: { module: `${folder}/toy.ts` } },
      solvers: {
        ga: { algorithm: "ga", evaluations: 2000 },
        outside: { command: ["echo", "1,2; choices 1,2; numbers 0.25"], seconds: 1 },
      },
      trials: 1,
      trajectories: true,
    };
    await runExperiment(plan, { out: `${folder}/out`, workers: 2 });
    const experiment = await readExperiment(`${folder}/out`);
    const [ga, outside] = experiment.whole().runs;
    assert.deepEqual(partsOf(ga), { order: [1, 0], choices: [2, 0], numbers: [0] });
    assert.deepEqual([outside.objective, outside.trajectory[0].numbers], [4.25, [0.25]]);
    assert.deepEqual(partsOf(ga.trajectory.at(-1)), partsOf(ga));
    const clusterer = () => (_, parts) => parts.map(({ choices }) => choices[1]);
    assert.equal(experiment.trajectoryNetwork({ clusterer }).nodes.at(-1).objective, 4.25);
    assert.ok(experiment.trajectoryNetwork().nodes.length > 1);
    await experiment.save(`${folder}/report`);
    assert.match(
      await Deno.readTextFile(`${folder}/report/runs.csv`),
      /order,choices,numbers\r?\n.*"2, 1","2, 0",0\r?\n/,
    );
  }));

Deno.test("a decoder chooses machines, and its results restart, chart and check", async () => {
  const { shop } = flexibleJobShop({
    routes: [3, 3, 2, 2, 2].map((time) => [[{ machine: 0, time }, { machine: 1, time }]]),
  });
  const decode = ({ order, choices }, timetable) =>
    order.forEach((job) => timetable.place(job, { machine: choices[job] }));
  const problem = shopProblem(shop, { decode, choices: [2, 2, 2, 2, 2] });
  const result = await solve(problem);
  assert.deepEqual([result.objective, result.optimal, result.givenObjective], [6, true, 12]);
  assert.deepEqual(problem.schedule(result.order, result), result.schedule);
  assert.deepEqual(problem.check(result.schedule), []);
  const late = ({ operations }) => operations.reduce((sum, { end }) => sum + end, 0);
  assert.equal((await solve(problem, { objective: late })).objective, 20);
  for (const start of [result, result.schedule]) {
    assert.equal((await solve(problem, { algorithm: "ga", starts: [start], evaluations: 5 })).objective, 6);
  }
  assert.throws(() => problem.cost(result.order), /has no choices, but the problem declares 5/);
  assert.throws(() => problem.schedule(result.order), /has no choices, but the problem declares 5/);
  assert.throws(() => shopProblem(shop, { numbers: 2 }), /Give your own decode/);
});

Deno.test("lot streaming gives the published makespan, and unequal sublots the textbook's", async () => {
  // Pan and Ruiz, Omega 40 (2012), section 3.2. Each sublot is a job.
  const lots = [0, 0, 1, 1, 2, 3, 3];
  const times = [[4, 2, 2], [3, 2, 2], [2, 2, 3], [5, 3, 5]];
  const setups = ["2121 1111 1212 2111", "2111 2222 2222 1211", "2122 1111 1112 1221"].map((rows) => rows.split(" "));
  const { shop } = permutationFlowShop({
    times: lots.map((lot) => times[lot]),
    setups: setups.map((rows) => lots.map((a) => lots.map((b) => a === b ? 0 : Number(rows[a][b])))),
    firstSetups: setups.map((rows) => lots.map((lot) => Number(rows[lot][lot]))),
  });
  const equal = shopProblem(shop, {
    size: 4,
    decode({ order }, timetable) {
      for (const lot of order) {
        lots.forEach((own, sublot) => own === lot && setups.forEach(() => timetable.place(sublot)));
      }
    },
  });
  assert.equal(equal.cost([0, 1, 2, 3]), 40);
  assert.equal((await solve(equal)).objective, 34);

  // One lot in two sublots on two machines: the best sizes are in the ratio of the times, here 1 to 2, and give 2 + 12.
  const sized = shopProblem(permutationFlowShop({ times: [[3, 6], [3, 6]] }).shop, {
    size: 1,
    numbers: 1,
    decode({ numbers: [share] }, timetable) {
      for (const whole of [6, 12]) {
        [share, 1 - share].forEach((part, sublot) => timetable.place(sublot, { time: part * whole }));
      }
    },
  });
  const result = await solve(sized, { evaluations: 3000 });
  assert.ok(Math.abs(result.objective - 14) < 1e-5 && Math.abs(result.numbers[0] - 1 / 3) < 1e-5);
  assert.ok((await solve(sized, { starts: [result], evaluations: 5 })).objective <= result.objective);
});
