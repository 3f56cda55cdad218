import assert from "node:assert/strict";
import type { Plan } from "../../lib/experiments/plan/plan.ts";
import { readExperiment, runExperiment } from "../../lib/experiments/run-experiment.ts";
import { readProblem } from "../../lib/files/read-problem.ts";
import { solve } from "../../lib/solve/solve.ts";
import { inFolder } from "../files/folder.ts";
import { line, untimed, USER_FILES } from "./fixtures.ts";
import { fakeClock } from "../search/fake-clock.ts";

const ga = { algorithm: "ga", population: 10 };
const small = { problems: { line }, solvers: { ga }, trials: 3, evaluations: 60 };

Deno.test("every solver gets the budget and the trial's seed, with which solve repeats the run", async () => {
  const { runs } = await runExperiment({
    ...small,
    problems: ["ta001"],
    solvers: { ga, guided: { ...ga, guide: "art" } },
  }, { workers: 2 });
  assert.deepEqual(runs.map((run) => `${run.solver} ${run.trial}`), [
    "ga 1",
    "guided 1",
    "ga 2",
    "guided 2",
    "ga 3",
    "guided 3",
  ]);
  assert.ok(runs.every((run) => run.evaluations === 60));
  assert.equal(runs[0].seed, runs[1].seed);
  assert.equal(new Set(runs.map((run) => run.seed)).size, 3);
  const again = await solve(await readProblem("ta001"), { ...ga, guide: "art", evaluations: 60, seed: runs[3].seed });
  assert.deepEqual([runs[3].objective, runs[3].order], [again.objective, again.order]);
});

Deno.test("adding a solver, a problem or trials changes no other run, and the plan's seed changes all", async () => {
  const alone = await runExperiment(small);
  const wider = await runExperiment({
    ...small,
    problems: { other: line, line },
    solvers: { first: { ...ga, population: 4 }, ga },
    trials: 4,
  });
  assert.deepEqual(
    untimed(wider.select({ problems: ["line"], solvers: ["ga"] }).runs.slice(0, 3)),
    untimed(alone.runs),
  );
  const reseeded = await runExperiment({ ...small, seed: 2 });
  assert.equal(new Set([...alone.runs, ...reseeded.runs].map((run) => run.seed)).size, 6);
});

Deno.test("a grid gives a solver for each combination, and a solver's budget replaces the plan's", async () => {
  const grid = { population: [4, 6], evaluations: [20, 30] };
  const { runs } = await runExperiment({ ...small, solvers: { ga: { algorithm: "ga", grid } }, trials: 1 });
  assert.deepEqual(runs.map((run) => [run.solver, run.evaluations]), [
    ["ga population=4 evaluations=20", 20],
    ["ga population=4 evaluations=30", 30],
    ["ga population=6 evaluations=20", 20],
    ["ga population=6 evaluations=30", 30],
  ]);
});

Deno.test("a budget in seconds brings no hidden limit on evaluations", async () => {
  using _clock = fakeClock({ secondsPerReading: 0.001 });
  const { outline, runs } = await runExperiment({
    problems: [{ size: 30, cost: () => 1 }],
    solvers: { ga },
    trials: 1,
    seconds: 0.02,
  });
  assert.deepEqual(outline.solvers[0].settings, { ...ga, seconds: 0.02 });
  assert.ok(runs[0].seconds >= 0.02);
});

Deno.test("a module's problem, algorithm, guide and measure run on workers, with the same results as from a cell", () =>
  inFolder(USER_FILES, async (folder) => {
    const mine = (name: string) => ({ module: `${folder}/mine.js`, export: name });
    const plan = {
      ...small,
      solvers: { mine: { algorithm: mine("sample"), guide: mine("reverse") } },
      measures: { where: mine("onWorker") },
    };
    const remote = await runExperiment({ ...plan, problems: { line: mine("line") } }, { workers: 2 });
    const local = await runExperiment(plan, { workers: 2 });
    assert.deepEqual([remote, local].map(({ runs }) => runs.map((run) => run.measures.where[0].value)), [[1, 1, 1], [
      0,
      0,
      0,
    ]]);
    assert.deepEqual(remote.runs.map((run) => run.order), local.runs.map((run) => run.order));
    assert.ok(remote.runs.every((run) => run.replacements > 0));
  }));

Deno.test("a copy of a problem with another cost is not rebuilt as the original", async () => {
  const { runs } = await runExperiment({
    ...small,
    problems: [{ ...await readProblem("ta001"), cost: () => 7 }],
  });
  assert.deepEqual(runs.map((run) => run.objective), [7, 7, 7]);
});

Deno.test("a run that throws or kills its worker is reported, and the others are kept", () =>
  inFolder(
    { ...USER_FILES, "fatal.js": "export default function* () { process.exit(3); }" },
    async (folder) => {
      const experiment = await runExperiment({
        ...small,
        problems: ["ta001"],
        solvers: {
          broken: { algorithm: { module: `${folder}/mine.js`, export: "broken" } },
          fatal: { algorithm: { module: `${folder}/fatal.js` } },
          ga,
        },
        trials: 2,
      }, { workers: 1 });
      assert.deepEqual(experiment.runs.map((run) => run.solver), ["ga", "ga"]);
      assert.deepEqual(experiment.failures.map((run) => run.solver), ["broken", "fatal", "broken", "fatal"]);
      assert.match(
        Deno.inspect(experiment),
        /4 of 6 runs missing, of which 4 failed[^]*broken on ta001, trials 1-2: failed: no luck/,
      );
      assert.throws(() => experiment.compare("broken", "ga"), /no finished trial in common[^]*no luck/);
    },
  ));

Deno.test("a signal ends the experiment, which keeps only finished runs", async () => {
  const stop = new AbortController();
  const onProgress = (share: number) => share >= 0.2 && stop.abort();
  const { runs, missing } = await runExperiment({ ...small, trials: 10 }, { signal: stop.signal, onProgress });
  assert.ok(runs.length >= 2 && runs.length < 10);
  assert.equal(runs.length + missing.length, 10);
  assert.ok(runs.every((run) => run.evaluations === 60));
});

Deno.test("a wrong plan is refused before anything runs", async () => {
  const cases: [object, RegExp][] = [
    [{ trails: 3 }, /unknown option "trails". Did you mean "trials"/],
    [{ problems: [] }, /at least one problem/],
    [{ problems: ["ta001", "ta001"] }, /Two problems are named "ta001"/],
    [{ problems: ["no/such/shop"] }, /Problem 1: .*no\/such\/shop/],
    [{ problems: [{ module: "no-such.ts" }] }, /Cannot read the module/],
    [{ problems: { half: { cost: () => 1 } } }, /"half".*size/],
    [{ solvers: { a: "ga" } }, /Solver "a" must be an object/],
    [{ solvers: { a: { algorithm: "gaa" } } }, /Solver "a" on "line": .*"gaa"/],
    [{ solvers: { a: { ...ga, seed: 3 } } }, /the experiment sets "seed" itself/],
    [{ solvers: { a: { algorithm: "ga", grid: { population: [] } } } }, /grid.population must be a list/],
    [{ solvers: { a: { algorithm: "ga", grid: { population: [4, -1] } } } }, /Solver "a population=-1"/],
    [{ measures: ["divresity"] }, /Did you mean "diversity"/],
  ];
  for (const [change, message] of cases) {
    await assert.rejects(runExperiment({ ...small, ...change } as Plan), { name: "InputError", message });
  }
  await assert.rejects(runExperiment(small, { shard: "1/2" }), /needs the option out/);
  await assert.rejects(runExperiment(small, { shard: "0/2", out: "unused" }), /I from 1 to N/);
});

Deno.test("an encoder that is an instance of a class keeps its methods, and a grid tells unnamed code apart", async () => {
  class Place {
    constructor(readonly place: number) {}
    length(size: number) {
      return size;
    }
    ones(order: readonly number[]) {
      return [order[this.place]];
    }
  }
  const solvers = {
    a: { ...ga, guide: "art", grid: { encoder: [new Place(0), new Place(1)] } },
    b: { ...ga, grid: { mutation: [(order: number[]) => order, (order: number[]) => order.toReversed()] } },
  };
  const { runs } = await runExperiment({ ...small, problems: ["ta001"], solvers, trials: 1 });
  const names = ["a encoder=custom1", "a encoder=custom2", "b mutation=custom1", "b mutation=custom2"];
  assert.deepEqual(runs.map(({ solver }) => solver), names);
});

Deno.test("a problem that was not awaited, or a missing folder, gets advice", async () => {
  await assert.rejects(runExperiment({ ...small, problems: [readProblem("ta001") as never] }), /Is an "await" missing/);
  assert.throws(() => readExperiment(undefined as never), /readExperiment needs a path/);
  await assert.rejects((await runExperiment(small)).save(undefined as never), /save needs a path/);
});
