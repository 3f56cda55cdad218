import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { answers, oneResetAnswers } from "../clustering/networks/example.ts";
import { inFolder } from "../files/folder.ts";

const MAIN = fileURLToPath(new URL("../../lib/cli/main.ts", import.meta.url));
const EXAMPLE = fileURLToPath(new URL("../data/clustering-example/permutations.csv", import.meta.url));
const NAMED = 'id,first,second,third\n=ann,<b>&,=1+1,"x, y"\nbob,"x, y",=1+1,<b>&\ncy,<b>&,=1+1,"x, y"\n';

async function permartCluster(cwd: string, ...args: string[]) {
  const command = new Deno.Command(Deno.execPath(), { args: ["run", "-A", MAIN, "cluster", ...args], cwd });
  const { code, stdout, stderr } = await command.output();
  return { code, out: new TextDecoder().decode(stdout), error: new TextDecoder().decode(stderr) };
}

Deno.test("--json has the example's labels, counted from 1, and its criteria", async () => {
  const { labels, misclassified } = answers.find(({ network, encoder }) => network === "art1" && encoder === "base2")!;
  const { code, out } = await permartCluster(".", EXAMPLE, "--network", "art1", "--encoder", "base2", "--json");
  const result = JSON.parse(out);
  assert.deepEqual([code, result.labels, result.misclassified], [0, labels.map((label) => label + 1), misclassified]);
  assert.ok(result.seconds >= 0);
});

Deno.test("--reset once gives an independent implementation's labels, in the sweep too, and --neurons limits them", async () => {
  const { labels, criteria } = oneResetAnswers.find(({ network, encoder }) =>
    network === "art1" && encoder === "matrix"
  )!;
  const flags = [EXAMPLE, "--network", "art1", "--reset", "once", "--json"];
  const result = JSON.parse((await permartCluster(".", ...flags, "--sweep")).out);
  assert.deepEqual(result.labels, labels.map((label) => label + 1));
  assert.equal(result.settings.neurons, 30);
  assert.equal(result.sweep.find(({ vigilance }) => vigilance === 0.5).clusters, criteria[0]);
  assert.equal(JSON.parse((await permartCluster(".", ...flags, "--neurons", "3")).out).clusters.length, 3);
  assert.match((await permartCluster(".", EXAMPLE, "--reset", "never")).error, /reset must be one of always, once/);
});

Deno.test("--out writes tables and pictures in the file's own names, as text", () =>
  inFolder({ "votes.csv": NAMED }, async (folder) => {
    const { code, out } = await permartCluster(folder, "votes.csv", "--half-width", "0", "--sweep", "--out", "out");
    const read = (name: string) => Deno.readTextFileSync(`${folder}/out/${name}`);
    assert.equal(code, 0);
    assert.match(out, /"third"\.\n\n3 permutations of 3 objects in 2 clusters\n[^]* 2 +<b>&, =1\+1, x, y\n/);
    assert.equal(read("labels.csv"), "id,cluster\n'=ann,1\nbob,2\ncy,1\n");
    assert.equal(read("clusters.csv").split("\n")[1], `1,2,0,0,<b>&,'=1+1,"x, y"`);
    assert.match(read("sweep.csv"), /\n0\.3,1,.*\n0\.35,2,/); // the two orders share one of three ones
    assert.match(read("clusters.svg"), /&lt;b&gt;&amp;/);
    assert.deepEqual(JSON.parse(read("result.json")).ids, ["=ann", "bob", "cy"]);
    for (const name of ["clusters.png", "sweep.png"]) assert.equal(read(name).slice(1, 4), "PNG");
  }));

Deno.test("a wrong call or file gets one message and status 2, and the input is never overwritten", () =>
  inFolder({ "labels.csv": "1,2,3\n3,2,1\n", "bad.csv": "1,2,3\n3,2,1\n1,2,2\n" }, async (folder) => {
    const cases: [string[], RegExp][] = [
      [["labels.csv", "--out", "."], /--out would overwrite the input/],
      [["labels.csv", "--vigilance", "1.5"], /vigilance must be a number from 0 to 1, not 1\.5/],
      [["labels.csv", "--encoder", "matrx"], /Did you mean "matrix"/],
      [["bad.csv", "--json"], /bad\.csv, line 3/],
    ];
    for (const [args, message] of cases) {
      const { code, out, error } = await permartCluster(folder, ...args);
      assert.deepEqual([code, out], [2, ""]);
      assert.match(error, message);
    }
    assert.equal(Deno.readTextFileSync(`${folder}/labels.csv`), "1,2,3\n3,2,1\n");
  }));

Deno.test("letters that a PNG cannot show get a warning, and accents do not", () =>
  inFolder({ "tea.csv": "é,Чай,茶\n茶,é,Чай\n" }, async (folder) => {
    const { code, error } = await permartCluster(folder, "tea.csv", "--out", "out");
    assert.equal(code, 0);
    assert.match(error, /clusters\.png has boxes for letters of "茶"\. Open clusters\.svg/);
  }));

Deno.test("groups are found and written, and a later call assigns new rows by the saved model", () => {
  const votes = "Tea,Milk,Juice,Cola\n".repeat(20) + "Cola,Juice,Milk,Tea\n".repeat(10);
  return inFolder(
    { "votes.csv": votes, "new.csv": "Cola,Juice\nTea,Milk,Juice\n", "bad.csv": "Tee,Milk\nCola,Juice\n" },
    async (folder) => {
      const first = JSON.parse(
        (await permartCluster(folder, "votes.csv", "--assign", "new.csv", "--json", "--out", "out")).out,
      );
      assert.deepEqual([first.labels, first.assigned], [[...Array(20).fill(1), ...Array(10).fill(2)], [2, 1]]);
      assert.deepEqual([first.membership.length, first.clusters[1].consensus], [30, ["Cola", "Juice", "Milk", "Tea"]]);
      const read = (name: string) => Deno.readTextFileSync(`${folder}/out/${name}`);
      assert.match(read("labels.csv"), /^row,cluster,membership\n1,1,/);
      assert.match(read("assigned.csv"), /\n1,2,.*\n2,1,/);
      for (const name of ["groups.png", "scores.png"]) assert.equal(read(name).slice(1, 4), "PNG");
      assert.deepEqual(
        JSON.parse((await permartCluster(folder, "out/model.json", "--assign", "new.csv", "--json")).out).assigned,
        [2, 1],
      );
      assert.match((await permartCluster(folder, "out/model.json")).error, /is a saved model. Give --assign/);
      assert.match(
        (await permartCluster(folder, "out/model.json", "--assign", "bad.csv")).error,
        /bad\.csv: .*Did you mean "Tea"/,
      );
    },
  );
});
