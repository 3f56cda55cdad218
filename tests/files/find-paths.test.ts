import assert from "node:assert/strict";
import { symlinkSync } from "node:fs";
import { expandPath } from "../../lib/files/system/find-paths.ts";
import { writeFileAtomic } from "../../lib/files/system/write-file.ts";
import { inFolder } from "./folder.ts";

Deno.test("a pattern finds files, folders and links in numeric order, under the names that it spells", () =>
  inFolder({}, async (folder) => {
    const files = ["a/f10.txt", "a/f2.txt", "a/.f3.txt", "a/s1/o.csv", "b/f2.txt", "real/o.csv", "x/[1] (a){b}!.txt"];
    for (const file of files) await writeFileAtomic(`${folder}/${file}`, "");
    symlinkSync("../real", `${folder}/a/s2`);
    const cases = {
      "../a/*": ["../a/f2.txt", "../a/f10.txt", "../a/s1", "../a/s2"],
      "../a/s?/": ["../a/s1/", "../a/s2/"],
      "../*/f2.txt": ["../a/f2.txt", "../b/f2.txt"],
      "../a/**/o.csv": ["../a/s1/o.csv", "../a/s2/o.csv"],
      "./*.txt": ["./f2.txt"],
      "../?/[1] (a){b}!*": ["../x/[1] (a){b}!.txt"],
      [`${folder}/a/f?.txt`]: [`${folder}/a/f2.txt`],
    };
    for (const [pattern, paths] of Object.entries(cases)) {
      assert.deepEqual(await expandPath(pattern, `${folder}/b`), paths);
    }
    for (const pattern of ["none/*", "a/f2.txt/*"]) {
      await assert.rejects(expandPath(pattern, folder), /no file matches/);
    }
  }));
