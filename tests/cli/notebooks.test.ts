import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { studyFiles } from "../../lib/cli/notebooks.ts";
import { writeFileAtomic } from "../../lib/files/system/write-file.ts";
import { inFolder } from "../files/folder.ts";
import { deno, read } from "../project/sources.ts";
import { permart } from "./permart.ts";

Deno.test("permart notebooks makes a folder that runs by itself, and never overwrites one", async () => {
  await using stack = new AsyncDisposableStack();
  const scratch = stack.adopt(await Deno.makeTempDir(), (path) => Deno.remove(path, { recursive: true }));
  const study = join(scratch, "my study");
  for (const _time of [1, 2]) assert.equal((await permart(["notebooks", "my study"], scratch)).code, 0);
  assert.ok(readdirSync(join(study, "notebooks", "tutorials")).includes("00-start-here.ipynb"));

  const [ours, theirs] = [read("deno.json"), readFileSync(join(study, "deno.json"), "utf8")].map(JSON.parse);
  for (const [name, command] of Object.entries(theirs.tasks)) assert.equal(command, ours.tasks[name]);
  assert.deepEqual(theirs.compilerOptions.lib, ours.compilerOptions.lib);
  const { text } = await deno(["eval", 'console.log(import.meta.resolve("@permart/kit"))'], study);
  assert.match(text, /my%20study\/lib\/mod\.ts/);

  const edited = join(study, "notebooks", "tutorials", "00-start-here.ipynb");
  writeFileSync(edited, "my work");
  for (const [folder, expected] of [[study, /is not empty/], [edited, /Cannot write into .* is a file/]]) {
    const { code, err } = await permart(["notebooks", folder]);
    assert.equal(code, 2);
    assert.match(err, expected);
  }
  assert.equal(readFileSync(edited, "utf8"), "my work");
});

Deno.test("the copy of a package finds its entry points and compiled modules wherever they are", () =>
  inFolder({}, async (root) => {
    const files = {
      "deno.lock": read("deno.lock"),
      "LICENSE": "",
      "data/a.csv": "",
      "docs/a.md": "",
      "lib/a/mod.js": "export {};",
      "lib/a/mod.d.ts": "",
      "lib/b/main.js": "",
      "notebooks/c/lab.ts": 'import "../../lib/a/mod.ts"; import "../reproduce.ts";',
      "notebooks/reproduce.ts": "",
    };
    for (const [path, text] of Object.entries(files)) await writeFileAtomic(join(root, path), text);
    const copy = studyFiles(root);
    const { tasks, imports } = JSON.parse(copy.get("deno.json") as string);
    assert.deepEqual(tasks, {
      permart: "PERMART_TASK=1 deno run -A lib/b/main.js",
      lab: "deno run -A notebooks/c/lab.ts",
      reproduce: "deno run -A notebooks/reproduce.ts",
    });
    assert.equal(imports["@permart/kit"], "./lib/a/mod.js");
    assert.equal(copy.get("notebooks/c/lab.ts"), 'import "../../lib/a/mod.js"; import "../reproduce.ts";');
    assert.equal(copy.get("lib/a/mod.js"), '/* @ts-self-types="./mod.d.ts" */ export {};');
  }));
