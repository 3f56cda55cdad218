import assert from "node:assert/strict";
import type { Schedule, ScheduledOperation, Shop } from "../../../lib/mod.ts";
import { checkSchedule } from "../../../lib/shops/model/check-schedule.ts";

const choice = (machine: number) => ({ machine, unitTime: 2, firstSetup: 1, setupAfter: [3, 3] });
const job = (name: string, attached: boolean) => ({
  name,
  batchSize: 2,
  operations: [{ stage: 0, attached, choices: [choice(0)] }, { stage: 1, attached, choices: [choice(1)] }],
});
const shop: Shop = {
  stages: ["cut", "paint"],
  machines: [{ name: "saw", stage: 0, release: 5 }, { name: "booth", stage: 1, release: 0 }, {
    name: "spare",
    stage: 1,
    release: 0,
  }],
  jobs: [job("A", false), job("B", true)],
};

// Worked by hand: A's detached setup runs before it arrives, and B's attached one after.
const valid: ScheduledOperation[] = [
  { job: "A", stage: "cut", machine: "saw", setupStart: 5, start: 6, end: 10 },
  { job: "A", stage: "paint", machine: "booth", setupStart: 9, start: 10, end: 14 },
  { job: "B", stage: "cut", machine: "saw", setupStart: 10, start: 13, end: 17 },
  { job: "B", stage: "paint", machine: "booth", setupStart: 17, start: 20, end: 24 },
];
const scheduleOf = (operations: ScheduledOperation[]): Schedule => (
  { makespan: Math.max(...operations.map(({ end }) => end)), jobs: ["A", "B"], machines: [], operations }
);
const changed = (index: number, change: Partial<ScheduledOperation>) =>
  valid.with(index, { ...valid[index], ...change });
const earlier = (index: number) => {
  const { setupStart, start, end } = valid[index];
  return changed(index, { setupStart: setupStart - 1, start: start - 1, end: end - 1 });
};

Deno.test("a valid schedule passes, however it is listed", () => {
  assert.deepEqual(checkSchedule(shop, scheduleOf(valid)), []);
  assert.deepEqual(checkSchedule(shop, scheduleOf(valid.toReversed())), []);
});

for (
  const [rule, operations, message] of [
    ["the release", earlier(0), /before the machine's release at 5/],
    ["the order of stages", earlier(1), /starts before the job arrives at 10/],
    ["one job at a time", earlier(2), /overlaps job "A"/],
    ["an attached setup", earlier(3), /attached setup that starts before the job arrives at 17/],
    ["the processing time", changed(3, { end: 23 }), /takes 3, not 4/],
    ["the setup time", changed(3, { setupStart: 19 }), /setup of 1, not 3/],
    ["eligibility", changed(3, { machine: "spare" }), /not eligible/],
    ["completeness", valid.slice(0, 3), /"B" is missing at stage "paint"/],
    ["doing each operation once", [...valid, valid[3]], /done twice/],
    ["the shop's list of jobs", [...valid, { ...valid[3], job: "C" }], /"C" .* not in the shop/],
    ["times being numbers", changed(1, { start: NaN }), /not a number/],
  ] as [string, ScheduledOperation[], RegExp][]
) {
  Deno.test(`the checker reports a violation of ${rule}`, () => {
    const errors = checkSchedule(shop, scheduleOf(operations));
    assert.equal(errors.length, 1, errors.join("\n"));
    assert.match(errors[0], message);
  });
}

Deno.test("the checker reports a wrong makespan", () => {
  assert.match(checkSchedule(shop, { ...scheduleOf(valid), makespan: 23 }).join(), /given as 23, .* ends at 24/);
});
