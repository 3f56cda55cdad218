import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { help } from "../../lib/mod.ts";
import { entryOf, reference } from "./reference.ts";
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

Deno.test("every public name has a doc comment and refers only to public types", async () => {
  const { success, text } = await deno(["doc", "--lint", "lib/mod.ts"]);
  // Observable Plot, which the kit exports too, has gaps of its own.
  const places = text.match(/(?<=--> ).*/g) ?? [];
  assert.ok(success || (places.length > 0 && places.every((place) => place.includes("@observablehq"))), text);
});

// `deno test --doc` would load the kit afresh for each example. Here they share one process.
Deno.test("the examples in doc comments, the README and docs/ type-check and run", async () => {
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

  using stack = new DisposableStack();
  const scratch = stack.adopt(mkdtempSync(join(tmpdir(), "permart-")), (path) => rmSync(path, { recursive: true }));
  cpSync(join(ROOT, "data"), join(scratch, "data"), { recursive: true });
  const { success, text } = await deno(["test", "-A", "-c", join(ROOT, "deno.json"), join(folder, "all.ts")], scratch);
  assert.ok(success, text);
});

Deno.test("every link and every source path in the README and docs/ leads to a file", () => {
  const broken = ["README.md", ...filesUnder("docs", ".md")].flatMap((page) => {
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => join(dirname(page), link));
    const paths = [...read(page).matchAll(/`((?:lib|tests|notebooks)\/[a-z0-9./-]+)`/g)].map(([, path]) => path);
    return [...links, ...paths].filter((path) => !existsSync(join(ROOT, path))).map((path) => `${page}: ${path}`);
  });
  assert.deepEqual(broken, []);
});

Deno.test("every link to a heading leads to one", () => {
  const anchorsOf = (page) =>
    read(page).match(/^#+ .*/gm).map((line) => line.toLowerCase().replace(/^#+ |[^\w -]/g, "").replaceAll(" ", "-"));
  const pages = ["README.md", "CHANGELOG.md", ...filesUnder("docs", ".md"), ...filesUnder("notebooks", ".ipynb")];
  const broken = pages.filter((page) => !/reference.md|13-verdicts|\/\./.test(page)).flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
      .filter(([, link, anchor]) => !anchorsOf(link ? join(dirname(page), link) : page).includes(anchor))
      .map(([link]) => `${page}: ${link}`)
  );
  assert.deepEqual(broken, []);
});

Deno.test("every link in a notebook's text, and every relative path in its code, leads to a file", () => {
  const patterns = { markdown: /\]\((?!https?:)([^)#]+)/g, code: /"(\.\.?\/[^"]+)"/g };
  const broken = filesUnder("notebooks", ".ipynb").filter((path) => !path.includes("/.")).flatMap((path) =>
    JSON.parse(read(path)).cells
      .flatMap(({ cell_type, source }) => [...[source].flat().join("").matchAll(patterns[cell_type] ?? /$^/g)])
      .filter(([, link]) => !existsSync(join(ROOT, dirname(path), link))).map(([, link]) => `${path}: ${link}`)
  );
  assert.deepEqual(broken, []);
});

Deno.test("docs/reference.md is current (deno task reference), and has every public name", () => {
  const page = read("docs/reference.md");
  assert.ok(page === reference(), "Run deno task reference.");
  const names = read("lib/mod.ts").match(/(?<=^export (type )?\{)[^}]*/gm).join().match(/\w+/g);
  assert.deepEqual(names.filter((name) => name !== "type" && !page.includes(`### ${name}\n`)), []);
});

Deno.test("the reference has the first names first, options after their function, and other types last", () => {
  const page = read("docs/reference.md");
  assert.match(page, /## Start here\n\n- \[`readProblem`\]\(#readproblem\)/);
  assert.match(page, /\n## Search\n\n### solve\n[^#]*(#[a-z][^#]*)*\n#### SolveOptions\n/);
  assert.ok(page.indexOf("\n### markdown\n") < page.indexOf("\n### Order\n"));
  const source = "/** A. */\nexport interface A {\n  /** Z. */\n  z: 1;\n\n  // More\n\n  /** B. */\n  b?: 2;\n}\n";
  assert.ok(entryOf("A", source).text.endsWith("- `z: 1`: Z.\n\n**More**\n\n- `b?: 2`: B."));
});

Deno.test("help finds a name, a function, an option and a member, and suggests a near name", () => {
  assert.match(help("kMeans").text, /^### kMeans[^]*k-means\+\+[^]*### KMeansOptions[^]*`restarts/);
  assert.equal(help(help).text, help("art.help").text);
  assert.match(help("patience").text, /^\*\*RestartOptions\*\*\n\n- `patience/);
  assert.match(help("result.warehouse").text, /^\*\*Result\*\*\n\n- `warehouse/);
  assert.match(help().text, /`linePlot`/);
  assert.throws(() => help("solv"), /Did you mean "solve"/);
});
