import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { readExperiment, runExperiment } from "../../lib/mod.ts";
import { printed } from "../notebook/display/printed.ts";
import { inFolder } from "../files/folder.ts";
import { fakeClock } from "../search/fake-clock.ts";

const module = fileURLToPath(new URL("./faulty-solvers.ts", import.meta.url));
const faulty = (...names) => Object.fromEntries(names.map((name) => [name, { algorithm: { module, export: name } }]));
const plan = { problems: ["ta001"], trials: 2, evaluations: 50 };
const solversOf = (runs) => runs.map(({ solver }) => solver);

Deno.test("an unhandled rejection fails its own run, and not the next on that worker", async () => {
  const { runs, failures } = await runExperiment({ ...plan, solvers: faulty("rejecting", "innocent") }, { workers: 1 });
  assert.deepEqual([solversOf(failures), solversOf(runs)], [["rejecting", "rejecting"], ["innocent", "innocent"]]);
  assert.match(failures[0].error, /left unhandled/);
});

Deno.test("an error that goes off during a later run is reported, and fails no run", async () => {
  using warnings = printed();
  const { runs } = await runExperiment({ ...plan, solvers: faulty("planting", "innocent") }, { workers: 1 });
  assert.equal(runs.length, 4);
  assert.match(warnings.text(), /An earlier run left an error behind.*planted/);
});

Deno.test("a run that hangs is stopped far past its time budget, and the others go on", async () => {
  using clock = fakeClock();
  async function* waiting() {
    clock.advance(100);
    yield await new Promise(() => {});
  }
  const ticking = setInterval(() => clock.advance(1), 50);
  const solvers = {
    spinning: { ...faulty("spinning").spinning, seconds: 0.1 },
    waiting: { algorithm: waiting, seconds: 0.1 },
    ga: { algorithm: "ga" },
  };
  const { runs, failures } = await runExperiment({ ...plan, trials: 1, solvers }, { workers: 1 });
  clearInterval(ticking);
  assert.deepEqual([solversOf(failures), solversOf(runs)], [["spinning", "waiting"], ["ga"]]);
  for (const { error } of failures) assert.match(error, /stopped after 10 s, far past its budget of 0.1 s/);
});

Deno.test("under another budget, a run that takes long is named", async () => {
  using clock = fakeClock();
  using warnings = printed();
  async function* slow(search) {
    clock.advance(45);
    while (!warnings.text()) await new Promise((resume) => setTimeout(resume, 20));
    yield search.evaluate([search.random.permutation(20)]);
  }
  await runExperiment({ ...plan, trials: 1, solvers: { slow: { algorithm: slow } } });
  assert.match(warnings.text(), /slow on ta001, trial 1, has been running for 45 s/);
});

Deno.test("of two plans that start together in one folder, one is refused and the other is whole", () =>
  inFolder({}, async (out) => {
    const plans = [1, 2].map((seed) => ({ ...plan, seed, trials: 20, solvers: { ga: { algorithm: "ga" } } }));
    const ends = await Promise.allSettled(plans.map((plan) => runExperiment(plan, { out, workers: 1 })));
    assert.deepEqual(ends.map(({ status }) => status).sort(), ["fulfilled", "rejected"]);
    assert.equal(ends.find(({ reason }) => reason).reason.name, "InputError");
    assert.equal(readExperiment(out).runs.length, 20);
    assert.deepEqual([...Deno.readDirSync(out)].map(({ name }) => name).sort(), ["permart-experiment.json", "runs"]);
  }));

Deno.test("a plan is refused while another is running, even if their runs would not clash", () =>
  inFolder({}, async (out) => {
    const [started, refused] = [Promise.withResolvers(), Promise.withResolvers()];
    async function* held(search) {
      started.resolve();
      await refused.promise;
      yield search.evaluate([search.random.permutation(20)]);
    }
    const first = runExperiment({ ...plan, solvers: { held: { algorithm: held } } }, { out });
    await started.promise;
    await assert.rejects(runExperiment({ ...plan, solvers: { ga: {} } }, { out }), /Another plan is being run in/);
    refused.resolve();
    assert.equal((await first).runs.length, 2);
  }));

Deno.test("the claim of a killed process does not block the folder", () =>
  inFolder({ ".running-0123-killed": "beat" }, async (out) => {
    using _clock = fakeClock({ secondsPerReading: 1 });
    const { runs } = await runExperiment({ ...plan, solvers: { ga: { algorithm: "ga" } } }, { out });
    assert.equal(runs.length, 2);
  }));

Deno.test("a record of an unknown format is named and left as it is, and the rest is run and reported", () =>
  inFolder({}, async (out) => {
    const whole = { ...plan, solvers: { ga: { algorithm: "ga" } } };
    await runExperiment({ ...whole, trials: 1 }, { out });
    const [{ name: problem }] = Deno.readDirSync(`${out}/runs`);
    const [{ name: solver }] = Deno.readDirSync(`${out}/runs/${problem}`);
    const file = `${out}/runs/${problem}/${solver}/1.json`;
    Deno.writeTextFileSync(file, '{"format":99}');
    using warnings = printed();
    for (const { runs, missing } of [await runExperiment(whole, { out }), readExperiment(out)]) {
      assert.deepEqual(runs.map(({ trial }) => trial), [2]);
      assert.deepEqual(missing, [{ problem: "ta001", solver: "ga", trial: 1, reason: "unknown format", file }]);
    }
    assert.ok(warnings.text().includes(file));
    assert.equal(Deno.readTextFileSync(file), '{"format":99}');
  }));

Deno.test("a search's warning is stored with its run, and printed once for all trials", async () => {
  using warnings = printed();
  const { runs } = await runExperiment({ ...plan, solvers: { idle: { evaluations: 1 } } });
  assert.match(runs[0].warnings[0], /before it had scored/);
  assert.match(warnings.text(), /^permart: warning: idle on ta001, trials 1-2: The search ended[^\n]*$/);
});
