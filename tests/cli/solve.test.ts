import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { flag, parseCall } from "../../lib/cli/shared/arguments.ts";
import { parseOrder } from "../../lib/core/parse-order.ts";
import { inFolder } from "../files/folder.ts";
import { finish, permart, start } from "./permart.ts";

Deno.test("evaluate --json gives the paper's makespan and schedule", async () => {
  const { code, out } = await permart(["evaluate", "data/small-shop", "--order", "1,8,5,3,2,6,4,7", "--json"]);
  const { objective, schedule } = JSON.parse(out);
  assert.deepEqual([code, objective], [0, 1835]);
  assert.deepEqual(schedule[0], { job: "1", stage: "1", machine: "1", setupStart: 0, start: 120, end: 240 });
});

Deno.test("solve prints the documented fields, and --out writes names as text", () =>
  inFolder({ "shop.csv": 'job,cut,paint\n=1+1,4,1\n<b>&,1,4\n__proto__,2,2\n"a, b",0.5,\n' }, async (folder) => {
    const args = ["solve", "shop.csv", "--algorithm", "ga", "--set", "mutation-rate=0.5", "--evaluations", "900"];
    const { code, out, err } = await permart([...args, "--seed", "3", "--json", "--out", "plan"], folder);
    assert.equal(code, 0, err);
    const result = JSON.parse(out);
    // Johnson's rule gives 8: the paint stage has 7 to do and cannot start before 1.
    assert.deepEqual([result.objective, result.bound, result.optimal], [8, 8, true]);
    assert.deepEqual([result.algorithm, result.seed, result.settings.mutationRate], ["ga", 3, 0.5]);
    assert.deepEqual(result.order.toSorted(), ["<b>&", "=1+1", "__proto__", "a, b"]);
    assert.ok(result.evaluations <= 900 && result.seconds >= 0);
    const read = (name: string) => Deno.readTextFileSync(`${folder}/plan/${name}`);
    assert.match(read("schedule.csv"), /^job,stage,machine,setup_start,start,end\n[^]*'=1\+1,cut/);
    assert.match(read("gantt.svg"), /&lt;b&gt;&amp;/);
    assert.match(read("gantt.png"), /^.PNG/);
    assert.match(read("summary.txt"), /Given order +11; the result is 27.27% better[^]*busy +setup +idle/);
  }));

Deno.test("--out never overwrites an input", () =>
  inFolder({ "schedule.csv": "job,cut\nA,1\n" }, async (folder) => {
    const { code, err } = await permart(["solve", "schedule.csv", "--out", "."], folder);
    assert.deepEqual([code, Deno.readTextFileSync(`${folder}/schedule.csv`)], [2, "job,cut\nA,1\n"]);
    assert.match(err, /would overwrite the input/);
  }));

Deno.test("Ctrl-C reports the best so far and exits with 130", () =>
  inFolder({}, async (folder) => {
    const child = start([
      "solve",
      "ta051",
      "--algorithm",
      "ga",
      "--seconds",
      "300",
      "--json",
      "--out",
      `${folder}/plan`,
    ]);
    const end = finish(child);
    while (!existsSync(`${folder}/plan`) && !await Promise.race([end, setTimeout(20)]));
    child.kill("SIGINT");
    const { code, out } = await end;
    assert.deepEqual([code, JSON.parse(out).stopped], [130, "interrupted"]);
    assert.ok(existsSync(`${folder}/plan/schedule.csv`));
  }));

Deno.test("a wrong call exits with 2 and one message", async () => {
  const { code, out, err } = await permart([
    "solve",
    "data/small-shop",
    "--guide",
    "art",
    "--set",
    "vigilance=1.5",
    "--json",
  ]);
  assert.deepEqual([code, out], [2, ""]);
  assert.match(err, /^permart: .*vigilance must be a number from 0 to 1, not 1.5.\n$/);
});

Deno.test("generate writes what the other commands read, and replaces nothing without --force", () =>
  inFolder({}, async (folder) => {
    const shop = ["generate", "shop", "--jobs", "3", "--stages", "2", "--machines", "1-2", "--out", "shop"];
    assert.equal((await permart(shop, folder)).code, 0);
    assert.equal((await permart(["evaluate", "shop", "--order", "3,1,2"], folder)).code, 0);
    assert.equal((await permart(shop, folder)).code, 0);
    assert.match((await permart([...shop, "--seed", "2"], folder)).err, /operations.csv exists.[^]* --force/);
    assert.match(
      (await permart(["generate", "taillard", "ta001"])).out,
      /^20 5\n0 54 1 79 2 16 3 66 4 58\n/,
    );
    const rows = await permart(["generate", "permutations", "--objects", "3", "--seeds", "2", "--per-seed", "2"]);
    assert.deepEqual(rows.out.trim().split("\n").map((row) => row.split(",").sort().join()), Array(4).fill("1,2,3"));
  }));

Deno.test("flags are read strictly", () => {
  const parse = (line: string) =>
    parseCall(line.split(" "), {
      name: "test",
      about: "",
      operands: { "<FILE>": "" },
      flags: {
        seed: flag.number("N", ""),
        json: flag.switch(""),
        set: flag.texts("X", ""),
        perSeed: flag.text("N", ""),
      },
    });
  assert.deepEqual(parse("--seed=1e3 f --set a --json --set b"), {
    operands: ["f"],
    flags: { seed: 1000, set: ["a", "b"], json: true },
  });
  assert.deepEqual(parse("--seed -1 --per-seed 2 -- -f"), { operands: ["-f"], flags: { seed: -1, perSeed: "2" } });
  assert.throws(() => parse("f --seed"), /: --seed needs a value/);
  assert.throws(() => parse("f --sed 1"), /unknown option --sed. Did you mean "--seed"/);
  assert.throws(() => parse("f --seed 1,000"), /--seed must be a number .* not "1,000"/);
  assert.throws(() => parse("f --seed --json"), /--seed needs a value/);
  assert.throws(() => parse("f --seed 1 --seed 2"), /given twice/);
  assert.throws(() => parse("--json"), /FILE is missing/);
  assert.throws(() => parse("f g"), /"g" is one argument too many/);
});

Deno.test("an order is read by name or by number", () => {
  const parse = (text: string, names?: string[]) => parseOrder(text, { size: 3, cost: () => 0, names }, "--order");
  const names = ["Blue, small", "Red", "Green"];
  assert.deepEqual(parse("3, 1,2"), [2, 0, 1]);
  assert.deepEqual(parse("3 1 2"), [2, 0, 1]);
  assert.deepEqual(parse('Red,"Blue, small",Green', names), [1, 0, 2]);
  assert.deepEqual(parse("2,1,3", names), [1, 0, 2]);
  assert.deepEqual(parse("1,2,3", ["3", "2", "1"]), [2, 1, 0]);
  assert.throws(() => parse("0,1,2"), /counted from 1/);
  assert.throws(() => parse("1,1,2"), /"1" is repeated/);
  assert.throws(() => parse("Red,Gren", names), /Did you mean "Green"/);
  assert.throws(() => parse("1,2"), /lists 2 of 3 objects. Add \["3"\]/);
});

Deno.test("an order may be a JSON list, and an empty item gets no suggestion", () => {
  const problem = { size: 2, cost: () => 0, names: ["a", "b, c"] };
  assert.deepEqual(parseOrder('["b, c","a"]', problem, "--order"), [1, 0]);
  assert.deepEqual(parseOrder("[y],[x]", { ...problem, names: ["[x]", "[y]"] }, "--order"), [1, 0]);
  assert.throws(() => parseOrder("a,,b", problem, "--order"), /"b, c"\]\.$/);
});

Deno.test("help takes a command, and generate notices one file given under two names", () =>
  inFolder({}, async (folder) => {
    assert.match((await permart(["help", "solve"])).out, /^Usage: permart solve/);
    const { code } = await permart(["generate", "permutations", "--out", "x", "--origins", "./x"], folder);
    assert.deepEqual([code, existsSync(`${folder}/x`)], [2, false]);
  }));

Deno.test("an escape code in a name never reaches the terminal", () =>
  inFolder({ "\x1b[2J.csv": "job,cut\x1b[31m,paint\n\x1b]0;a\x07,4,1\nb\x9b,1,4\n" }, async (folder) => {
    for (const extra of [["--order", "1,2"], ["--order", "1,2", "--json"], ["--order", "x"]]) {
      const { out, err } = await permart(["evaluate", "\x1b[2J.csv", ...extra], folder);
      assert.match(out + err, /^[\P{Cc}\n]+$/u);
    }
  }));

Deno.test("an --out that cannot take the files is refused before the search", () =>
  inFolder({}, async (folder) => {
    Deno.mkdirSync(`${folder}/summary.txt`);
    const { code, out, err } = await permart(["solve", "ta051", "--seconds", "3600", "--out", folder]);
    assert.deepEqual([code, out], [2, ""]);
    assert.match(err, /Cannot write .*summary.txt: it is a folder/);
  }));

Deno.test("a schedule that --out wrote can be evaluated, started from, and retimed after an edit", () =>
  inFolder({}, async (folder) => {
    const json = async (...args) => JSON.parse((await permart([...args, "data/small-shop", "--json"])).out);
    const first = await json("solve", "--evaluations", "50000", "--out", folder);
    const checked = await json("evaluate", "--schedule", `${folder}/schedule.csv`);
    assert.deepEqual([checked.objective, checked.objectives, checked.decodable], [
      first.objective,
      first.objectives,
      false,
    ]);
    const again = await json(
      "solve",
      "--start-schedule",
      `${folder}/result.json`,
      "--algorithm",
      "ga",
      "--evaluations",
      "9",
    );
    assert.equal(again.objective, first.objective);

    // The last operation is now to end at 1.
    const edited = `${folder}/edited.csv`;
    Deno.writeTextFileSync(edited, Deno.readTextFileSync(`${folder}/schedule.csv`).replace(/\d+\n$/, "1\n"));
    const { code, out, err } = await permart(["evaluate", "data/small-shop", "--schedule", edited, "--json"]);
    assert.deepEqual([code, out], [2, ""]);
    assert.match(
      err,
      new RegExp(`edited.csv: The schedule is not feasible.*\\(line ${first.schedule.length + 1}\\) takes -`),
    );
    assert.equal((await json("evaluate", "--schedule", edited, "--retime")).objective, first.objective);
  }));
