import assert from "node:assert/strict";
import { selectNotebooks } from "../../notebooks/support/runner/select-notebooks.ts";
import { project } from "./project.ts";

Deno.test("notebooks are selected by number, stem or file name, and the study's by default", () => {
  using checkout = project({ "00-start": [], "02-clustering": [], "05-large": [], "06-a": [], "06-b": [], tour: [] });
  const select = (selection) => selectNotebooks(`${checkout.root}/notebooks`, selection);
  assert.deepEqual(select({}), ["02-clustering.ipynb", "05-large.ipynb"]);
  assert.equal(select({ all: true }).length, 6);
  for (const name of ["2", "02", "Clustering", "02-clustering", "notebooks/02-clustering.ipynb"]) {
    assert.deepEqual(select({ names: [name] }), ["02-clustering.ipynb"]);
  }
  assert.deepEqual(select({ names: ["tour", "0", "start"] }), ["00-start.ipynb", "tour.ipynb"]);
  assert.throws(() => select({ names: ["6"] }), /could mean 06-a.ipynb or 06-b.ipynb/);
  assert.throws(() => select({ names: ["clustring"] }), /Did you mean "clustering"\? Choose from: 00-start, 02-/);
});

Deno.test("a notebook that gathers stored tables runs after the others, whatever its number", () => {
  const gathers = ['import { storedTable } from "./support/runner/stored-table.ts";'];
  using checkout = project({ "01-a": [], "02-gathers": gathers, "03-b": [] });
  const select = (selection) => selectNotebooks(`${checkout.root}/notebooks`, selection);
  assert.deepEqual(select({ all: true }), ["01-a.ipynb", "03-b.ipynb", "02-gathers.ipynb"]);
  assert.deepEqual(select({ names: ["2", "3"] }), ["03-b.ipynb", "02-gathers.ipynb"]);
});

Deno.test("notebooks run in the order of their numbers across the folders, and a path tells two of one name apart", () => {
  const names = ["tutorials/00-a", "paper/01-b", "further/06-c", "paper/13-d", "20-mine", "06-c", "drafts/02-e"];
  using checkout = project(Object.fromEntries(names.map((name) => [name, []])));
  const select = (selection) =>
    selectNotebooks(`${checkout.root}/notebooks`, selection).join(" ").replaceAll(".ipynb", "");
  assert.equal(select({}), "paper/01-b");
  assert.equal(select({ names: ["mine", "13-d.ipynb", "0"] }), "tutorials/00-a paper/13-d 20-mine");
  assert.equal(select({ names: ["notebooks/further/06-c.ipynb"] }), "further/06-c");
  assert.equal(select({ names: ["06-c"] }), "06-c");
  assert.throws(() => select({ names: ["6"] }), /could mean .*further\/06-c.ipynb/);
  assert.doesNotMatch(select({ all: true }), /drafts/);
});
