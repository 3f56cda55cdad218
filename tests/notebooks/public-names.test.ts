// The notebooks show what a user can do, so they may use only what a user has. The runner is plumbing, and is exempt.
import assert from "node:assert/strict";
import { filesUnder, importsOf, read } from "../project/sources.ts";

/** The parts of the runner that a notebook may call. None computes a result. */
const SAVING_AND_LOADING = ["study", "stored-table", "new-folder"].map((name) => `notebooks/support/runner/${name}.ts`);

function codeOf(path) {
  if (path.endsWith(".ts")) return read(path);
  const cells = JSON.parse(read(path)).cells.filter(({ cell_type }) => cell_type === "code");
  return cells.map(({ source }) => [source].flat().join("")).join("\n");
}

function privateImports(path, code = codeOf(path)) {
  return importsOf(path, code)
    .filter((target) => /^(lib|tests|notebooks\/support\/runner|@permart\/kit)\//.test(target))
    .filter((target) => target !== "lib/mod.ts" && !SAVING_AND_LOADING.includes(target))
    .map((target) => `${path} → ${target}`);
}

Deno.test("the notebooks' cells and the study's own code use only the kit's public names", () => {
  const paths = [...filesUnder("notebooks", ".ipynb"), ...filesUnder("notebooks/support/study", ".ts")];
  assert.ok(paths.includes("notebooks/further/10-where-guidance-helps.ipynb"));
  assert.deepEqual(paths.flatMap((path) => privateImports(path)), []);
});

Deno.test("the check notices a private module of the kit or the runner", () => {
  const code = `import * as art from "@permart/kit";
    import { show } from "../lib/core/input-error.ts";
    await import("./support/runner/kernel.ts");`;
  assert.deepEqual(privateImports("notebooks/a.ipynb", code), [
    "notebooks/a.ipynb → lib/core/input-error.ts",
    "notebooks/a.ipynb → notebooks/support/runner/kernel.ts",
  ]);
});
