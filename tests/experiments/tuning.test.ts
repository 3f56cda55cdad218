import assert from "node:assert/strict";
import { join } from "node:path";
import { findProblem } from "../../lib/experiments/plan/find-problem.ts";
import { finish, permart } from "../cli/permart.ts";
import { inFolder } from "../files/folder.ts";
import { ROOT } from "../project/sources.ts";

// As an open shop, both jobs can run at once and end at 6. As a flow shop, the second ends at 9.
const SQUARE = "2 2\n3 3\n3 3\n";
const FILES = { "a.txt": SQUARE, "b.txt": SQUARE };
const planOf = (problems, solver = {}) => JSON.stringify({ problems, solvers: { s: solver }, evaluations: 200 });

Deno.test("a path is read with all the reading options of the plan's problems", () =>
  inFolder(FILES, async (folder) => {
    const find = (wanted, problems) => findProblem(wanted, { problems, folder });
    const options = { format: "open-shop", sheet: "times", transpose: true, objective: "flow-time", rule: "no-wait" };
    const unset = { columns: undefined, machineChoice: undefined };
    const own = { path: "a.txt", instance: 2, ...options };
    const all = { ...options, columns: ["Saw"], machineChoice: "earliest-end" };
    assert.deepEqual((await find("b.txt", [{ ...own, ...all }])).source, {
      path: "b.txt",
      instance: undefined,
      ...all,
    });
    assert.deepEqual((await find("a.txt#3", ["ta001", own])).source, { ...own, ...unset, instance: "3" });
    for (const wanted of ["a.txt", join(folder, "a.txt"), "a.txt#2", "a.txt#times#2#flow-time#no-wait"]) {
      assert.deepEqual(await find(wanted, ["ta001", own]), { name: "a.txt#times#2#flow-time#no-wait", source: own });
    }
    assert.deepEqual(await find("./a.txt", { mine: own }), { name: "mine", source: own });
    await assert.rejects(find("b.txt", ["ta001", own]), /differ in their format, so b.txt must be a name/);
    await assert.rejects(find("few", { few: "ta001..ta002" }), /several problems. Give one, such as ta001/);
  }));

Deno.test("a tuner's run has its problem's own options, unless the tuner sets them", () =>
  inFolder({
    "p.js": "export default { size: 3, cost: (order) => 10 - order[0] };",
    "s.js":
      "export default function* ({ evaluate, limits }) { yield evaluate([limits.evaluations === 7 ? [2, 0, 1] : [1, 0, 2]]); }",
    "plan.json": planOf({ p: { module: "p.js" }, q: { module: "p.js" } }, {
      algorithm: { module: "s.js" },
      perProblem: { p: { evaluations: 7 } },
    }),
  }, async (folder) => {
    for (const [words, cost] of [[["p"], 8], [["q"], 9], [["p", "--set", "evaluations=8"], 9]]) {
      const { out, err } = await permart(["experiment", "try", "plan.json", "s", ...words], folder);
      assert.deepEqual([out, err], [`${cost}\n`, ""]);
    }
  }));

Deno.test({
  name: "under deno task, the target runner prints nothing but the cost, or else the error",
  ignore: Deno.build.os === "windows",
  fn: () =>
    inFolder({ ...FILES, "plan.json": planOf([{ path: "a.txt", format: "open-shop" }]) }, async (cwd) => {
      const env = {
        PERMART: `${Deno.execPath()} task -c ${join(ROOT, "deno.json")} permart`,
        SOLVER: "s",
        INIT_CWD: cwd,
      };
      const call = (instance) =>
        finish(new Deno.Command("sh", {
          args: [join(ROOT, "data/journal/target-runner"), "1", "1", "5", instance],
          ...{ cwd, env, stdout: "piped", stderr: "piped" },
        }).spawn());
      assert.deepEqual(await call(join(cwd, "b.txt")), { code: 0, out: "6\n", err: "" });
      const { code, err } = await call("absent.txt");
      assert.equal(code, 2);
      assert.match(err, /absent\.txt/);
    }),
});
