import assert from "node:assert/strict";
import { taillardTimes } from "../../../lib/shops/generators/taillard.ts";
import { readProblem } from "../../../lib/files/read-problem.ts";
import { refusal } from "../../files/damage.ts";

Deno.test("the generator gives the published times of ta001", () => {
  const times = taillardTimes({ jobs: 20, machines: 5, seed: 873654221 });
  assert.deepEqual([times[0], times[19]], [[54, 79, 16, 66, 58], [94, 77, 40, 31, 28]]);
});

Deno.test("a name gives the instance, whose published order has the best-known makespan", async () => {
  const problem = await readProblem("TA002");
  const order = [5, 9, 16, 6, 17, 13, 14, 2, 11, 1, 18, 3, 0, 12, 8, 19, 10, 7, 15, 4];
  assert.deepEqual([problem.name, problem.cost(order), problem.bestKnown, problem.files], ["ta002", 1359, 1359, []]);
  assert.equal((await readProblem("ta120")).size, 500);
});

Deno.test("other names and seeds are refused", async () => {
  for (const name of ["ta000", "ta121", "ta01"]) await assert.rejects(readProblem(name), refusal(/ta001 to ta120/));
  assert.throws(() => taillardTimes({ seed: 0 }), refusal(/seed must be/));
});

Deno.test("the best-known makespans are the lowered ones, not those of the older tables", async () => {
  for (const [name, makespan] of Object.entries({ ta051: 3846, ta081: 6134, ta108: 11301, ta116: 26469 })) {
    assert.equal((await readProblem(name)).bestKnown, makespan);
  }
});
