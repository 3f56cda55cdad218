// The examples in doc comments, the README and docs/. A test runs them, and `.ci/run` runs this file to check their types.
import assert from "node:assert/strict";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { deno, filesUnder, read, ROOT } from "./sources.ts";

/**
 * The ```ts blocks of a page or of a module's doc comments, as programs. A block without an import goes on from the one
 * before it. A block that opens with ```ts ignore is left out.
 */
function examplesIn(path) {
  const text = path.endsWith(".ts") ? read(path).replace(/^ *\*( |$)/gm, "") : read(path);
  const examples = [];
  for (const { 1: code, index } of text.matchAll(/^ *```(?:ts|typescript)\n([^]*?)^ *```/gm)) {
    if (examples.length > 0 && !/^ *import /m.test(code)) examples.at(-1).code += code;
    else examples.push({ name: `${path}:${text.slice(0, index).split("\n").length}`, code });
  }
  return examples;
}

/** Writes each example as a module, and returns the path of a file with a test for each. */
export function writeExamples() {
  const pages = ["README.md", ...filesUnder("docs", ".md")].filter((path) => path !== "docs/reference.md");
  const examples = [...filesUnder("lib", ".ts"), ...pages].flatMap(examplesIn);
  assert.ok(examples.length > 40);

  // The modules lie in the project, where "@permart/kit" is known. They run elsewhere, since some write files.
  const folder = join(ROOT, ".cache", "examples");
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const tests = examples.map(({ name, code }) => {
    const module = join(folder, `${name.replace(/\W/g, "-")}.ts`);
    writeFileSync(module, `${code}export {};\n`);
    return `Deno.test(${JSON.stringify(name)}, async () => void await import("${pathToFileURL(module)}"));\n`;
  });
  writeFileSync(join(folder, "all.ts"), tests.join(""));
  return join(folder, "all.ts");
}

if (import.meta.main) {
  const { success, text } = await deno(["check", writeExamples()]);
  assert.ok(success, text);
}
