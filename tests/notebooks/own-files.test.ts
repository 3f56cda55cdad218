import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { newFolder } from "../../notebooks/support/runner/new-folder.ts";
import { readCells } from "../../notebooks/support/runner/notebook.ts";
import { selectNotebooks } from "../../notebooks/support/runner/select-notebooks.ts";
import { openNotebook } from "./open-notebook.ts";
import { project } from "./project.ts";

Deno.test("no cell of a notebook deletes or moves a file", async () => {
  const folder = resolve(import.meta.dirname, "../../notebooks");
  for (const name of selectNotebooks(folder, { all: true })) {
    for (const { source } of await readCells(join(folder, name))) {
      assert.doesNotMatch(source, /\b(rm|rmdir|unlink|remove|rename|truncate)(Sync)?\(/, name);
    }
  }
});

Deno.test("a new folder is never one that exists", async () => {
  using checkout = project({});
  checkout.write("paper/summary.tex", "mine");
  checkout.write("paper-2", "a file");
  assert.equal(await newFolder(`${checkout.root}/paper/`), `${checkout.root}/paper-3`);
  assert.equal(await newFolder(`${checkout.root}/new/plan`), `${checkout.root}/new/plan`);
  await assert.rejects(newFolder(`${checkout.root}/paper-2/plan`), /Cannot create .*paper-2\/plan/);
});

Deno.test("notebook 18 leaves a folder of the user's as it is, and keeps its report", async () => {
  using checkout = project({});
  const mine = { "manuscript.tex": "mine", "deviation.tex": "edited" };
  for (const [name, text] of Object.entries(mine)) checkout.write(`paper/${name}`, text);
  await using notebook = await openNotebook("18");
  const changes = { problems: ["ta001"], trials: 1, report: join(checkout.root, "paper") };
  for (const source of notebook.sources(changes)) {
    await notebook.run(source);
  }
  assert.deepEqual(checkout.files("paper"), mine);
  assert.ok(readdirSync(join(checkout.root, "paper-2")).includes("deviation.tex"));
});

Deno.test("notebook 11 runs on job shops without due dates, and on a workbook under a rule", async () => {
  using checkout = project({});
  checkout.write("jobs.txt", "3 2\n0 3 1 2\n1 4 0 1\n0 2 1 5\n");
  checkout.write("jobs.fjs", "2 2\n2 2 1 3 2 5 1 2 2\n1 2 1 2 2 4\n");
  const inputs = [
    [join(checkout.root, "jobs.txt"), { format: "job-shop" }, /job shop[^]*none has a due date[^]*Least flow time/],
    [join(checkout.root, "jobs.fjs"), { machineChoice: "earliest-end" }, /flexible job shop[^]*The plan/],
    [resolve("tests/data/workbooks/small-shop.xlsx"), { rule: "no-wait" }, /with no-wait[^]*The plan/],
  ];
  await using notebook = await openNotebook("11");
  for (const [path, reading, expected] of inputs) {
    const [first, ...rest] = notebook.sources();
    const settings = first.replace('"../../data/example-shop"', JSON.stringify(path))
      .replace("= {};", `= ${JSON.stringify(reading)};`).replace("200_000", "2000");
    let shown = "";
    for (const source of [settings, ...rest]) shown += await notebook.run(source.replace("length: 200", "length: 10"));
    assert.match(shown, expected);
    assert.doesNotMatch(shown, /Mixer|NaN|undefined/);
  }
});
