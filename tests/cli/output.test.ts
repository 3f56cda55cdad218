// What the commands do to a folder that is in use, and where a reader's warnings go.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { inFolder } from "../files/folder.ts";
import { finish, permart, start } from "./permart.ts";

const FILES = {
  "shop.csv": "Week 9\njob,cut,paint\nA,4,1\nB,1,4\n",
  "weights.txt": "3\n0 1 2\n3 0 4\n5 6 0\n",
  "votes.csv": "Spring survey\nid,first,second,third\nann,a,b,c\nbob,c,b,a\ncy,a,b,c\n",
};
const run = (line: string, folder: string) => permart(line.split(" "), folder);
const read = (path: string) => readFileSync(path, "utf8");

Deno.test("solve, evaluate and cluster refuse a user's file before the work", () =>
  inFolder({ ...FILES, "summary.txt": "mine" }, async (folder) => {
    for (const call of ["solve ta051 --seconds 3600", "evaluate weights.txt --order 1,2,3", "cluster votes.csv"]) {
      const { code, out, err } = await run(`${call} --out .`, folder);
      assert.deepEqual([code, out, read(`${folder}/summary.txt`)], [2, "", "mine"]);
      assert.match(err, /summary.txt is not on record[^]*--force/);
    }
    assert.equal((await run("evaluate weights.txt --order 1,2,3 --out . --force", folder)).code, 0);
    assert.match((await run("cluster votes.csv --out .", folder)).err, /summary.txt was written by solve or evaluate/);
  }));

Deno.test("an old model and old charts do not stay beside another problem's results", () =>
  inFolder(FILES, async (folder) => {
    await run("solve shop.csv --algorithm milp --out plan", folder);
    assert.match(read(`${folder}/plan/model.lp`), /Minimize/i);
    assert.equal((await run("evaluate weights.txt --order 1,2,3 --out plan", folder)).code, 0);
    assert.deepEqual(readdirSync(`${folder}/plan`).sort(), [
      ".permart-files.json",
      "order.csv",
      "result.json",
      "summary.txt",
    ]);
  }));

Deno.test("a report keeps a user's table, and can be repeated", () =>
  inFolder({
    "plan.json": JSON.stringify({
      problems: ["ta001"],
      solvers: { neh: { algorithm: "neh" } },
      trials: 2,
      evaluations: 500,
    }),
    "summary.tex": "mine",
  }, async (folder) => {
    await run("experiment run plan.json --out runs --workers 1", folder);
    const { code, out, err } = await run("experiment report runs --out .", folder);
    assert.deepEqual([code, out, read(`${folder}/summary.tex`), existsSync(`${folder}/runs.csv`)], [
      2,
      "",
      "mine",
      false,
    ]);
    assert.match(err, /summary.tex is not on record[^]*--force/);

    // Ctrl-C while the figures are drawn leaves nothing behind.
    const before = readdirSync(folder).sort();
    const child = start("experiment report runs --out . --force".split(" "), folder);
    const end = finish(child);
    const isWriting = () => readdirSync(folder).some((name) => existsSync(`${folder}/${name}/fresh/runs.csv`));
    while (!isWriting() && !await Promise.race([end, setTimeout(5)]));
    child.kill("SIGINT");
    assert.deepEqual([(await end).code, readdirSync(folder).sort(), read(`${folder}/summary.tex`)], [
      130,
      before,
      "mine",
    ]);

    for (const flag of [" --force", ""]) {
      assert.equal((await run(`experiment report runs --out .${flag}`, folder)).code, 0);
    }
  }));

Deno.test("generate can be repeated, and writes both of its files or neither", () =>
  inFolder({}, async (folder) => {
    const call = "generate permutations --objects 9 --per-seed 2 --out rows.csv --origins seeds.csv";
    for (const _time of [1, 2]) assert.equal((await run(call, folder)).code, 0);
    const rows = read(`${folder}/rows.csv`);
    writeFileSync(`${folder}/seeds.csv`, "mine");
    assert.match((await run(call, folder)).err, /seeds.csv exists.* --force/);
    assert.equal((await run(`${call}/below --seed 2 --force`, folder)).code, 2);
    assert.deepEqual([read(`${folder}/rows.csv`), read(`${folder}/seeds.csv`)], [rows, "mine"]);
  }));

Deno.test("a reader's warning is shown once, and is once in the JSON object and in the summary", () =>
  inFolder(FILES, async (folder) => {
    const count = (text: string) => text.split("ignored as a title").length - 1;
    for (const call of ["solve shop.csv --evaluations 50", "evaluate shop.csv --order A,B", "cluster votes.csv"]) {
      const plan = `${folder}/${call.split(" ")[0]}`;
      const { out, err } = await permart([...call.split(" "), "--out", plan], folder);
      const { warnings } = JSON.parse((await run(`${call} --json`, folder)).out);
      const texts = [out + err, warnings.join(), read(`${plan}/result.json`), read(`${plan}/summary.txt`)];
      assert.deepEqual(texts.map(count), [1, 1, 1, 1], call);
    }
  }));
