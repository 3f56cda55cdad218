// Each tutorial on other input than its own. Notebooks 11, 16 and 21 have tests beside those of their subjects.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { inFolder } from "../files/folder.ts";
import { openNotebook } from "./open-notebook.ts";

const FILES = {
  "votes.csv": "voter,first,second,third\n" + Array.from({ length: 12 }, (_, row) => `V${row},Ann,Bo,Cy`).join("\n"),
  "routes.csv": "job,step,machine,time\nP,1,Saw,3\nP,2,Drill,2\nQ,1,Drill,4\nQ,2,Saw,1\nR,1,Saw,2\nR,2,Drill,5\n",
  "line.csv": "job,Cut,Sew\nCoat,3,4\nHat,2,1\nScarf,5,2\nVest,1,6\n",
};
const WORKBOOK = resolve("tests/data/workbooks/small-shop.xlsx");
const OURS = /Chocolate|Mixer|[Tt]he paper's data|\bpure run|NaN|undefined/;

/** For each notebook, from the folder of `FILES`: its input, and what it must show. */
const CASES = {
  "00": (at) => [
    { rankingsFile: at("votes.csv"), shopFile: at("routes.csv"), benchmark: WORKBOOK },
    /Ann[^]*job shop[^]*Drill/,
  ],
  "04": (at) => [{ folder: at("line.csv"), order: ["Vest", "Coat", "Scarf", "Hat"], evaluations: 500 }, /Scarf/],
  "12": () => [{ machines: [5], rivals: ["tabu"], trials: 2, evaluations: 300 }, /tabu/],
  "15": (at) => [
    { problem: at("routes.csv"), solvers: { Hot: { algorithm: "annealing" } }, trials: 2, evaluations: 500 },
    /Hot/,
  ],
  "18": (at) => [
    {
      problems: [at("line.csv"), WORKBOOK],
      name: "mine",
      trials: 1,
      seconds: 0.2,
      rivals: { walk: { algorithm: "tabu" } },
      out: at("runs"),
    },
    /mine[^]*walk/,
  ],
  "19": () => [
    { sublots: [3, 1], times: [[1, 2], [4, 1]], setups: [], known: [], fixedOrder: [1, 0], evaluations: 300 },
    /Makespan/i,
  ],
};

for (const [number, caseIn] of Object.entries(CASES)) {
  Deno.test(`notebook ${number} runs on other input, and does not speak of ours`, () =>
    inFolder(FILES, async (folder) => {
      const [changes, expected] = caseIn((name) => join(folder, name));
      await using notebook = await openNotebook(number);
      let shown = "";
      for (const source of notebook.sources(changes)) shown += await notebook.run(source);
      assert.match(shown, expected);
      assert.doesNotMatch(shown, OURS);
    }));
}
