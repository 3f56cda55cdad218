import assert from "node:assert/strict";
import { join } from "node:path";
import { inFolder } from "../files/folder.ts";
import { openNotebook } from "./open-notebook.ts";

Deno.test("notebook 21 runs on another shop with three objectives, and speaks only of that shop", async () => {
  let shown = "";
  await inFolder({ "shop.csv": "job,saw,glue,due\nStool,4,1,5\nBench,1,4,20\n" }, async (folder) => {
    await using notebook = await openNotebook("21");
    const objectives = ["makespan", "late-jobs", "flow-time"];
    const changes = { file: join(folder, "shop.csv"), objectives, allowance: 50, evaluations: 500 };
    for (const source of notebook.sources(changes)) shown += await notebook.run(source);
  });
  // With the stool first it is in time, and the bench ends at 9. With the bench first, the stool ends at 6.
  assert.match(shown, /takes the makespan from 6 to 9, and the late-jobs from 1 to 0/);
  assert.doesNotMatch(shown, /Primer|NaN|undefined/);
});
