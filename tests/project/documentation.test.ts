import assert from "node:assert/strict";
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { help } from "../../lib/mod.ts";
import { writeExamples } from "./examples.ts";
import { entryOf, reference } from "./reference.ts";
import { deno, filesUnder, read, ROOT } from "./sources.ts";

Deno.test("every public name has a doc comment and refers only to public types", async () => {
  const { success, text } = await deno(["doc", "--lint", "lib/mod.ts"]);
  // Observable Plot, which the kit exports too, has gaps of its own.
  const places = text.match(/(?<=--> ).*/g) ?? [];
  assert.ok(success || (places.length > 0 && places.every((place) => place.includes("@observablehq"))), text);
});

// `deno test --doc` would load the kit afresh for each example. Here they share one process.
Deno.test("the examples in doc comments, the README and docs/ run", async () => {
  using stack = new DisposableStack();
  const scratch = stack.adopt(mkdtempSync(join(tmpdir(), "permart-")), (path) => rmSync(path, { recursive: true }));
  cpSync(join(ROOT, "data"), join(scratch, "data"), { recursive: true });
  const { success, text } = await deno(
    ["test", "-A", "--no-check", "-c", join(ROOT, "deno.json"), writeExamples()],
    scratch,
  );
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
