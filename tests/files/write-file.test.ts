import assert from "node:assert/strict";
import { InputError } from "../../lib/core/input-error.ts";
import { fileError } from "../../lib/files/system/file-error.ts";
import { patiently, writeFileAtomic } from "../../lib/files/system/write-file.ts";
import { inFolder } from "./folder.ts";

Deno.test("writeFileAtomic makes folders, and takes text, bytes or pieces", () =>
  inFolder({}, async (folder) => {
    for (const data of ["aé", new Uint8Array([97, 0xc3, 0xa9]), ["a", "é"]]) {
      await writeFileAtomic(`${folder}/new/deep/file`, data);
      assert.equal(await Deno.readTextFile(`${folder}/new/deep/file`), "aé");
    }
  }));

Deno.test("a write that fails halfway leaves the old file and nothing else", () =>
  inFolder({ file: "old" }, async (folder) => {
    function* pieces() {
      yield "new";
      throw new RangeError("halfway");
    }
    await assert.rejects(writeFileAtomic(`${folder}/file`, pieces()), RangeError);
    assert.equal(await Deno.readTextFile(`${folder}/file`), "old");
    assert.deepEqual([...Deno.readDirSync(folder)].map(({ name }) => name), ["file"]);
  }));

Deno.test("an unwritable place or a full disk is an InputError", () =>
  inFolder({ file: "" }, async (folder) => {
    await assert.rejects(writeFileAtomic(`${folder}/file/a`, ""), /InputError: Cannot write .*a file, not a folder/);
    await assert.rejects(writeFileAtomic(folder, ""), /InputError: Cannot write .*it is a folder/);
    const full = fileError(Object.assign(new Error(), { code: "ENOSPC" }), "Cannot write a");
    assert.ok(full instanceof InputError);
    assert.equal(full.message, "Cannot write a: the disk is full.");
  }));

Deno.test("a rename that is refused for a moment is repeated, and any other error is not", async () => {
  const failing = (...codes) => () => codes.length > 0 ? Promise.reject({ code: codes.shift() }) : Promise.resolve();
  await patiently(failing("EPERM", "EBUSY"));
  await assert.rejects(patiently(failing("EACCES", "ENOSPC")), { code: "ENOSPC" });
});
