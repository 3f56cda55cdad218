import assert from "node:assert/strict";
import { join } from "node:path";
import { mallowsRankings } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";
import { openNotebook } from "./open-notebook.ts";

Deno.test("notebook 16 runs on a file of ranks with gaps, and speaks only of that file", async () => {
  const names = ["Bus", "Tram", "Bike", "Car", "Ferry", "Walk"];
  const centres = [[0, 1, 2, 3, 4, 5], [5, 4, 3, 2, 1, 0]];
  const lines = mallowsRankings({ centres, rows: 30, concentration: 2 }).permutations.map((order, row) => {
    const kept = order.slice(0, row % 3 ? 6 : 3);
    return [`P${row}`, ...names.map((_, object) => kept.indexOf(object) + 1 || "")];
  });
  let shown = "";
  await inFolder({ "travel.csv": [["person", ...names], ...lines].join("\n") }, async (folder) => {
    await using notebook = await openNotebook("16");
    const changes = { file: join(folder, "travel.csv"), reading: { ranks: true }, datasets: 1, vigilances: [0.4] };
    for (const source of notebook.sources(changes)) shown += await notebook.run(source);
  });
  assert.match(shown, /30 rankings of 6 objects in 2 groups/);
  assert.match(shown, /Consensus: Walk, Ferry, Car, Bike, Tram, Bus/);
  assert.match(shown, /\| P0 +\|/);
  assert.doesNotMatch(shown, /Chocolate|NaN|undefined/);
});
