import assert from "node:assert/strict";
import { machineUse } from "../../../lib/mod.ts";

Deno.test("a machine's time from its release splits into busy, setup and idle, without rounding noise", () => {
  const machines = [{ stage: "s", machine: "a", release: 0.1 }, { stage: "s", machine: "late", release: 9 }];
  const operations = [
    { job: "1", stage: "s", machine: "a", setupStart: 0.1, start: 0.3, end: 0.6 },
    { job: "2", stage: "s", machine: "a", setupStart: 0.7, start: 0.8, end: 1.1 },
  ];
  assert.deepEqual(machineUse({ makespan: 1.1, jobs: ["1", "2"], machines, operations }), [
    { stage: "s", machine: "a", jobs: 2, release: 0.1, busy: 0.6, setup: 0.3, idle: 0.1 },
    { stage: "s", machine: "late", jobs: 0, release: 9, busy: 0, setup: 0, idle: 0 },
  ]);
});

Deno.test("machineUse takes a result as gantt does, and refuses one without a schedule", () => {
  const schedule = { makespan: 4, jobs: [], machines: [{ stage: "s", machine: "a", release: 1 }], operations: [] };
  assert.equal(machineUse({ schedule })[0].idle, 3);
  assert.throws(() => machineUse({}), /InputError: machineUse: .* is no schedule/);
});

Deno.test("blocked time and breaks count once, and only from the release to the makespan", () => {
  const breaks = [{ start: 0, end: 2 }, { start: 6, end: 7 }, { start: 19, end: 50 }];
  const machines = [{ stage: "s", machine: "a", release: 1, breaks }];
  const operations = [{ job: "1", stage: "s", machine: "a", setupStart: 2, start: 3, end: 5, leave: 9 }];
  assert.deepEqual(machineUse({ makespan: 20, jobs: ["1"], machines, operations }), [
    { stage: "s", machine: "a", jobs: 1, release: 1, busy: 2, setup: 1, blocked: 3, breaks: 3, idle: 10 },
  ]);
});
