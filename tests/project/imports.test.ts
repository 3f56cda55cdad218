import assert from "node:assert/strict";
import { filesUnder, importsOf, read } from "./sources.ts";

/**
 * The parts of lib/, and the parts that each may import. It may also import whatever those may. A module belongs to the
 * longest part that its path begins with.
 */
const MAY_IMPORT = {
  "mod.ts": ["experiments", "plots/diagrams", "notebook"],
  notebook: ["plots"],
  cli: ["experiments"],
  experiments: ["solve", "files", "statistics", "plots/clusters", "version.ts"],
  solve: ["guidance", "shops", "plots/clusters"],
  files: ["files/tables", "shops", "problems", "clustering"],
  "files/tables": ["files/system"],
  "files/system": ["core"],
  shops: ["problems"],
  problems: ["search", "kernels"],
  guidance: ["search", "clustering/networks"],
  search: ["notebook/display"],
  clustering: ["clustering/networks", "clustering/criteria"],
  "clustering/networks": ["clustering/encoders", "kernels", "notebook/display"],
  "clustering/criteria": ["clustering/encoders", "notebook/display"],
  "clustering/encoders": ["core"],
  "plots/clusters": ["plots", "clustering"],
  "plots/diagrams": ["plots", "clustering/encoders"],
  plots: ["notebook/display"],
  "notebook/display": ["files/tables"],
  statistics: ["core"],
  kernels: [],
  core: [],
  "version.ts": [],
};

const modules = new Map(filesUnder("lib", ".ts").map((path) => [path, importsOf(path)]));
const partOf = (path) =>
  Object.keys(MAY_IMPORT).filter((part) => `${path}/`.startsWith(`lib/${part}/`)).sort((a, b) =>
    b.length - a.length
  )[0];
const below = (part) => [part, ...(MAY_IMPORT[part] ?? []).flatMap(below)];

function wrongImports(modules) {
  return [...modules].flatMap(([path, imports]) =>
    imports.filter((target) => /\.ts$|^@permart\//.test(target))
      .filter((target) => !target.startsWith("lib/") || !below(partOf(path)).includes(partOf(target)))
      .map((target) => `${path} → ${target}`)
  );
}

function cycles(modules) {
  const [found, seen] = [[], new Set()];
  function visit(path, trail) {
    if (trail.includes(path)) found.push([...trail.slice(trail.indexOf(path)), path].join(" → "));
    if (seen.has(path)) return;
    seen.add(path);
    for (const target of new Set(modules.get(path))) visit(target, [...trail, path]);
  }
  for (const path of modules.keys()) visit(path, []);
  return found;
}

Deno.test("imports run one way between the parts of lib/", () => {
  assert.deepEqual(new Set([...modules.keys()].map(partOf)), new Set(Object.keys(MAY_IMPORT)));
  assert.deepEqual(wrongImports(modules), []);
});

Deno.test("no module imports itself by way of others, not even for a type", () => {
  assert.deepEqual(cycles(modules), []);
});

Deno.test("only files/tables/ imports the CSV library", () => {
  const importers = [...modules].filter(([, imports]) => imports.some((name) => name === "papaparse"));
  assert.deepEqual(new Set(importers.map(([path]) => partOf(path))), new Set(["files/tables"]));
});

Deno.test("the checks notice a wrong direction and a cycle, through any kind of import", () => {
  const sources = {
    "lib/search/a.ts": `// import "./no.ts";\nimport type {\n  B,\n} from "./b.ts";`,
    "lib/search/b.ts": `export const c = await import("../guidance/c.ts");`,
    "lib/guidance/c.ts": `export * from "../search/a.ts";`,
  };
  const broken = new Map(Object.entries(sources).map(([path, text]) => [path, importsOf(path, text)]));
  assert.deepEqual(wrongImports(broken), ["lib/search/b.ts → lib/guidance/c.ts"]);
  assert.deepEqual(cycles(broken), ["lib/search/a.ts → lib/search/b.ts → lib/guidance/c.ts → lib/search/a.ts"]);
});

Deno.test("no module takes a URL's pathname for a path, which fails in a folder with a space", () => {
  const paths = ["lib", "notebooks", "tests"].flatMap((folder) => filesUnder(folder, ".ts"));
  assert.deepEqual(paths.filter((path) => /[.]pathname\b(?!\.endsWith)/.test(read(path))), []);
});

Deno.test("all printing goes through the two modules that make text safe for a terminal", () => {
  const printing = filesUnder("lib", ".ts").filter((path) =>
    /^[^*]*console\.\w+\(/m.test(read(path).replace(/\/\*\*[^]*?\*\//g, ""))
  );
  assert.deepEqual(printing, ["lib/cli/shared/terminal.ts", "lib/notebook/display/warnings.ts"]);
});
