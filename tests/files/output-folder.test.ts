import assert from "node:assert/strict";
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { checkOutput, type Output, writeOutput } from "../../lib/files/system/output-folder.ts";
import { RECORD_NAME } from "../../lib/files/system/output-record.ts";
import { Staging } from "../../lib/files/system/staging.ts";
import { writeFileAtomic, writeFilesAtomic } from "../../lib/files/system/write-file.ts";
import { generateShop, writeShop } from "../../lib/mod.ts";
import { refusal } from "./damage.ts";
import { inFolder } from "./folder.ts";

type Files = Record<string, string>;

function write(folder: string, files: Files, more?: Partial<Output>, during?: () => void) {
  return writeOutput({ folder, owner: "solve", names: Object.keys(files), ...more }, async (staging) => {
    for (const name in files) await writeFileAtomic(`${staging}/${name}`, files[name]);
    during?.();
  });
}

/** Everything in a folder but its record. */
function contents(folder: string): object {
  const names = readdirSync(folder).filter((name) => name !== RECORD_NAME);
  const read = (path: string) => statSync(path).isDirectory() ? contents(path) : readFileSync(path, "utf8");
  return Object.fromEntries(names.map((name) => [name, read(`${folder}/${name}`)]));
}

Deno.test("a call replaces its earlier files, removes the rest of them, and leaves all others", () =>
  inFolder({ notes: "mine" }, async (folder) => {
    await write(folder, { summary: "1", model: "1" });
    await write(folder, { runs: "1" }, { owner: "report" });
    await write(folder, { summary: "2" });
    await write(folder, { runs: "2" }, { owner: "report" });
    assert.deepEqual(contents(folder), { notes: "mine", summary: "2", runs: "2" });
  }));

Deno.test("a user's file is refused before the work, unless forced or written with the same content", () =>
  inFolder({ summary: "mine", chart: "1" }, async (folder) => {
    const message = refusal(/summary is not on record[^]*--force.*force: true/);
    await assert.rejects(checkOutput({ folder, owner: "solve", names: ["summary"] }), message);
    await assert.rejects(write(folder, { order: "1", summary: "1" }), message);
    await write(folder, { chart: "1" });
    assert.deepEqual(contents(folder), { summary: "mine", chart: "1" });
    await write(folder, { summary: "1" }, { force: true });
    assert.deepEqual(contents(folder), { summary: "1" });
  }));

Deno.test("an edited file that the call does not write is refused, and force sets it aside", () =>
  inFolder({}, async (folder) => {
    await write(folder, { summary: "1", model: "1" });
    writeFileSync(`${folder}/model`, "mine");
    await assert.rejects(checkOutput({ folder, owner: "solve", names: ["summary"] }), refusal(/model was changed/));
    assert.match((await write(folder, { summary: "2" }, { force: true }))[0], /model .* moved to .*earlier-1/);
    assert.deepEqual(contents(folder), { summary: "2", "earlier-1": { model: "mine" } });
  }));

Deno.test("another command's files, and those without a record, make way only by force and as a whole", async () => {
  const optional = (name: string) => name === "model";
  for (const record of ["kept", "", "{", "null", '{"files":{"summary":7,"../a":{"sha256":""}}}']) {
    await inFolder({}, async (folder) => {
      await write(folder, { summary: "1", model: "1" }, { owner: "other" });
      if (record !== "kept") writeFileSync(`${folder}/${RECORD_NAME}`, record);
      await write(folder, { order: "1" }, { optional });
      await assert.rejects(write(folder, { summary: "2" }, { optional }), refusal(/summary .*\n.*model /));
      await write(folder, { summary: "2" }, { optional, force: true });
      assert.deepEqual(contents(folder), { summary: "2", "earlier-1": { model: "1" } });
    });
  }
});

Deno.test("a file that is edited during the work stays, and a costly result is kept beside it", () =>
  inFolder({}, async (folder) => {
    await write(folder, { summary: "1", chart: "1" });
    const edit = () => writeFileSync(`${folder}/summary`, "mine");
    await assert.rejects(write(folder, { summary: "2", chart: "2" }, { costly: true }, edit), refusal(/is in .*new-1/));
    assert.deepEqual(contents(folder), { summary: "mine", chart: "1", "new-1": { summary: "2", chart: "2" } });
  }));

Deno.test("a failed write or move leaves all the old files", () =>
  inFolder({}, async (folder) => {
    await write(folder, { summary: "1", chart: "1" });
    const fail = () => {
      throw Object.assign(new Error(), { code: "ENOSPC" });
    };
    await assert.rejects(write(folder, { summary: "2" }, {}, fail), refusal(/the disk is full/));
    const staging = new Staging(folder);
    await assert.rejects(
      staging.move(["summary", "absent"].map((name) => [`${folder}/${name}`, `${staging.old}/${name}`])),
    );
    staging.close();
    await assert.rejects(writeFilesAtomic([[`${folder}/summary`, "2"], [`${folder}/chart/below`, "2"]]));
    assert.deepEqual(contents(folder), { summary: "1", chart: "1" });
  }));

Deno.test("neither a link's target nor an input is replaced, even by force", () =>
  inFolder({ thesis: "mine" }, async (folder) => {
    const out = `${folder}/out`;
    mkdirSync(out);
    symlinkSync(`${folder}/thesis`, `${out}/summary`);
    symlinkSync(`${folder}/absent`, `${out}/chart`);
    symlinkSync(out, `${folder}/link`);
    const files = { summary: "1", chart: "1" };
    await assert.rejects(write(out, files), refusal(/summary is not[^]*chart is not/));
    await assert.rejects(write(out, files, { force: true, inputs: [`${folder}/thesis`] }), refusal(/the input/));
    await write(`${folder}/link`, files, { force: true });
    assert.deepEqual(contents(folder), { thesis: "mine", out: files, link: files });
  }));

Deno.test("writeShop keeps a user's tables, and takes no due dates from them", () =>
  inFolder({ "jobs.csv": "job,due\n1,5\n" }, async (folder) => {
    await assert.rejects(writeShop(generateShop({ jobs: 3 }), folder), refusal(/jobs.csv is not on record/));
    await writeShop(generateShop({ jobs: 3 }), folder, { force: true });
    await writeShop(generateShop({ jobs: 4 }), folder);
    assert.deepEqual(Object.keys(contents(folder)).sort(), [
      "earlier-1",
      "machines.csv",
      "operations.csv",
      "setups.csv",
    ]);
  }));
