import assert from "node:assert/strict";
import { cluster, encode, partialRankings, Random, readPermutations } from "../../lib/mod.ts";
import { inFolder } from "../files/folder.ts";

const bits = (ranking, options) => encode(ranking, { objects: 3, ...options }).join("");

Deno.test("a tie widens a band and sets both bits of its pair, and an unranked object has no ones", () => {
  assert.equal(bits([2, [0, 1]], { encoder: "matrix", halfWidth: 0 }), "011" + "011" + "100");
  assert.equal(bits([1], { encoder: "matrix", halfWidth: 1 }), "000" + "110" + "000");
  // The pairs are (0, 1), (0, 2) and (1, 2).
  assert.equal(bits([2, [0, 1]], { encoder: "precedence" }), "11" + "01" + "01");
  assert.equal(bits([1], { encoder: "precedence" }), "01" + "00" + "10");
});

Deno.test("complete rankings give the same result whether or not they are marked as partial", () => {
  const random = new Random(1);
  const rows = Array.from({ length: 80 }, () => random.permutation(7));
  for (const encoder of ["matrix", "precedence"]) {
    const [plain, marked] = [rows, partialRankings(rows, { objects: 7 })].map((data) => cluster(data, { encoder }));
    assert.deepEqual([marked.labels, { ...marked.quality }], [plain.labels, { ...plain.quality }]);
    for (const row of rows) assert.deepEqual(encode(row, { encoder, objects: 7 }), encode(row, { encoder }));
  }
});

Deno.test("Improved ART-1 presents the longer ranking first, and so keeps it with its beginning", () => {
  const rows = partialRankings([[0], [0, 1, 2, 3]], { objects: 4 });
  assert.deepEqual(["art1", "improved"].map((network) => cluster(rows, { network }).labels), [[0, 1], [0, 0]]);
});

Deno.test("PrefLib's ties and ragged tables are read", () =>
  inFolder({
    "a.toi": "# NUMBER ALTERNATIVES: 3\n2: 3,{1,2}\n1: 2\n",
    "b.csv": "first,second,third\nash,elm,oak\noak,,\nelm,ash\n",
    "c.txt": "ash > elm > oak\noak\nelm > ash\n",
  }, async (folder) => {
    const read = async (name) => JSON.stringify((await readPermutations(`${folder}/${name}`)).permutations);
    assert.equal(await read("a.toi"), "[[2,[0,1]],[2,[0,1]],[1]]");
    assert.equal(await read("b.csv"), "[[0,1,2],[2],[1,0]]");
    assert.equal(await read("c.txt"), "[[0,1,2],[2],[1,0]]");
  }));

Deno.test("a slip in a ragged table does not silently become one more object", async () => {
  const read = (name) =>
    inFolder(
      { "a.csv": `id,p1,p2,p3\n<b>A</b>,ash,elm,oak\nB,${name},,\nC,elm,ash,\nD,oak,,\n` },
      (folder) => readPermutations(`${folder}/a.csv`),
    );
  assert.deepEqual((await read("oak")).names, ["ash", "elm", "oak"]);
  await assert.rejects(read("Oak."), /line 3: "Oak\." is nearly the same as "oak"/);
  await assert.rejects(read("aok"), /line 3: "aok" is not one.*Did you mean "oak".*--incomplete/);
});
