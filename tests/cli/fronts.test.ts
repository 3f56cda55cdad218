import assert from "node:assert/strict";
import { readProblem, readSchedule } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";
import { permart } from "./permart.ts";

Deno.test("several objectives give a front, and --out has each point's schedule", () =>
  inFolder({ "shop.csv": "job,cut,paint,due\n=A,4,1,5\n<b>,1,4,20\n" }, async (folder) => {
    const args = ["solve", "shop.csv", "--objective", "tardiness,makespan", "--evaluations", "2000", "--json"];
    const { code, out, err } = await permart([...args, "--out", "plan"], folder);
    assert.equal(code, 0, err);
    // A first ends at 5, in time, and the other job at 9. A last ends at 6.
    const { front } = JSON.parse(out);
    assert.deepEqual(front.map(({ objectives, order }) => [objectives, order]), [
      [[0, 9], ["=A", "<b>"]],
      [[1, 6], ["<b>", "=A"]],
    ]);
    assert.deepEqual(front[1].schedule.map(({ end }) => end).sort(), [1, 5, 5, 6]);
    const read = (name) => Deno.readTextFileSync(`${folder}/plan/${name}`);
    assert.match(read("front.csv"), /^point,tardiness,makespan,mark,group,position_1,position_2\n1,0,9,.*,'=A,<b>\n/);
    assert.match(read("front.svg"), /Tardiness/);
    const schedule = await readSchedule(`${folder}/plan/schedule-2.csv`, await readProblem(`${folder}/shop.csv`));
    assert.equal(schedule.makespan, 6);
  }));
