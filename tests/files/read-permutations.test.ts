import assert from "node:assert/strict";
import * as fc from "fast-check";
import { toCsv } from "../../lib/files/tables/csv.ts";
import { readPermutations } from "../../lib/files/read-permutations.ts";
import { orderError } from "../../lib/core/order.ts";
import { damaged, refusal, unlessRefused } from "./damage.ts";
import { inFolder } from "./folder.ts";

function read(text: string, { name = "rows.csv", ...options } = {}) {
  return inFolder({ [name]: text }, (folder) => readPermutations(`${folder}/${name}`, options));
}

const ORDERS = [[1, 2, 0], [0, 2, 1], [2, 1, 0]];
const SOC = "# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: Tea, black\n" +
  "# ALTERNATIVE NAME 2: Milk\n# ALTERNATIVE NAME 3: Juice\n2: 2,3,1\n1: 1,3,2\n";

Deno.test("every usual layout gives the same permutations", async () => {
  const layouts: [string, { names?: string[]; ids?: string[] }?][] = [
    ["2,3,1\n1,3,2\n3,2,1"],
    ["2 3  1\r\n\r\n1 3 2\r\n3 2 1\r\n"],
    ["2.0e+00 3.0e+00 1.0e+00\n1.0 3.0 2.0\n3 2 1\n"],
    ["# made by hand\n2;3;1;\n1;3;2;\n3;2;1;\n"],
    ["Survey\n\nfirst,second,third\n2,3,1\n1,3,2\n3,2,1\n"],
    ["0,1,2\n2,3,1\n1,3,2\n3,2,1\n"],
    ["p1,p2,p3,age\n2,3,1,30\n1,3,2,\n3,2,1,2\n"],
    ["2E+00,3E+00,1E+00\n1,3,2\n3,2,1\n"],
    ["p3,p1,p2\n1,2,3\n2,1,3\n1,3,2\n"],
    ["J2,J3,J1\nJ1,J3,J2\nJ3,J2,J1\n", { names: ["J1", "J2", "J3"] }],
    ["id,p1,seen,p2,p3\nx,b,ok,c,a\ny,a,ok,c,b\nz,c,ok,b,a\n", { ids: ["x", "y", "z"], names: ["a", "b", "c"] }],
    ["2,3,1,red\n1,3,2,red\n3,2,1,red\n"],
    ["1\t2\t0\n0\t2\t1\n2\t1\t0\n", { names: ["0", "1", "2"] }],
    ["20,100,3\n3,100,20\n100,20,3\n", { names: ["3", "20", "100"] }],
    ['b,"c, d",a\na,"c, d",b\n"c, d",b,a\n', { names: ["a", "b", "c, d"] }],
    ["1,2,3,1\n2,1,3,2\n3,3,2,1\n", { ids: ["1", "2", "3"] }],
    ["id,1,2,3\nx,2,3,1\ny,1,3,2\nz,3,2,1\n", { ids: ["x", "y", "z"] }],
    [",0,1,2\n0,1,2,0\n1,0,2,1\n2,2,1,0\n", { ids: ["0", "1", "2"], names: ["0", "1", "2"] }],
    ["Ann,b,c,a\nBo,a,c,b\nCy,c,b,a\n", { ids: ["Ann", "Bo", "Cy"], names: ["a", "b", "c"] }],
    ["[2, 3, 1]\n[1, 3, 2]\n[3, 2, 1]\n"],
    ["[[2 3 1]\n [1 3 2]\n [3 2 1]]\n"],
    ["('b', 'c', 'a'),\n('a', 'c', 'b'),\n('c', 'b', 'a')\n", { names: ["a", "b", "c"] }],
    ["b > c d > a\na > c d > b\nc d>b>a\n", { names: ["a", "b", "c d"] }],
    ["order\n2>3>1\n1>3>2\n3>2>1\n"],
    ['id,order,age\nx,"2,3,1",30\ny,"1,3,2",\nz,"3,2,1",2\n', { ids: ["x", "y", "z"] }],
    ["id,order\nx,2 3 1\ny,1 3 2\nz,3 2 1\n", { ids: ["x", "y", "z"] }],
    ["Name,Rank these\nx,b;c;a;\ny,a;c;b;\nz,c;b;a;\n", { ids: ["x", "y", "z"], names: ["a", "b", "c"] }],
    [`,order\n0,"['b', 'c', 'a']"\n1,"['a', 'c', 'b']"\n2,"['c', 'b', 'a']"\n`, {
      ids: ["0", "1", "2"],
      names: ["a", "b", "c"],
    }],
    ["b,c d e,a\na,c d e,b\nc d e,b,a\n", { names: ["a", "b", "c d e"] }],
    ["(b),(c),(a)\n(a),(c),(b)\n(c),(b),(a)\n", { names: ["(a)", "(b)", "(c)"] }],
  ];
  for (const [text, labels] of layouts) {
    const { warnings: _warnings, files: _files, columns: _columns, ...found } = await read(text);
    assert.deepEqual(found, { permutations: ORDERS, ...labels }, text);
  }
});

Deno.test("one row is enough, and an object may keep its place in every row", async () => {
  assert.deepEqual((await read("2,1,3\n")).permutations, [[1, 0, 2]]);
  assert.deepEqual((await read("p1,p2,p3\n2,1,3\n")).permutations, [[1, 0, 2]]);
  assert.deepEqual((await read("1,2,3,4\n1,3,2,4\n")).permutations, [[0, 1, 2, 3], [0, 2, 1, 3]]);
  assert.deepEqual((await read("a,b,c,d\na,c,b,d\n")).permutations, [[0, 1, 2, 3], [0, 2, 1, 3]]);
});

Deno.test("a file may open with many ballots that name one object", async () => {
  for (const [a, b, c] of ["123", ["Juice", "Milk", "Tea"]]) {
    const rows = `${`${c},,\n`.repeat(500)}${a},${b},\n${b},${c},${a}\n`;
    for (const header of ["place1,place2,place3\n", "first,second,third\n"]) {
      const { permutations } = await read(header + rows);
      assert.deepEqual([permutations.length, permutations[0], permutations[501]], [502, [2], [1, 2, 0]]);
    }
  }
});

Deno.test("a name that fills a column may be a note", async () => {
  const text = "a,b,ok\nb,a,ok\n".repeat(2);
  await assert.rejects(read(text), refusal(/"ok" fills its column.*--orders/));
  assert.deepEqual((await read(text, { ranks: false })).names, ["a", "b", "ok"]);
});

Deno.test("a header that names objects needs --ranks or --orders", async () => {
  const text = "Tea,Milk,Juice\n2,3,1\n1,3,2\n";
  await assert.rejects(read(text), refusal(/ranks of "Tea".*--ranks.*--orders/));
  const { permutations, names } = await read(text, { ranks: true });
  assert.deepEqual([permutations, names], [[[2, 0, 1], [0, 2, 1]], ["Tea", "Milk", "Juice"]]);
});

Deno.test("every invalid row is reported, wherever it is", async () => {
  const good = "1,2,3,4\n2,1,4,3\n4,3,2,1\n3,1,2,4\n";
  const cases: [string, RegExp][] = [
    [`2,1\n${good}`, /line 1: the ranking is incomplete: it has 2 of 4 objects and lacks "3", "4"/],
    [`1,2,x,4\n${good}`, /line 1: "x" is not one of the objects/],
    [`${good}1,2,2,4\n1,2,3,4,5\n`, /line 5: "2" appears twice.*\n.*line 6: "5" is not one/],
    ["tea,milk,juice\nmilk,tea,juice\njuice,mlik,tea\n", /line 3: "mlik".*Did you mean "milk"/],
    ["1,2\n2,1\n1,2,3\n2,1\n", /line 3/],
    ["1,2,3,4\n2,1,3,5\n", /line 1: .*incomplete.*lacks "5"/],
    ["a > b > c\nb > a > c\nc > b > a\nc > a\n", /line 4: the ranking is incomplete/],
    ["1\n2\n3\n", /at least two objects/],
    ["", /empty/],
  ];
  for (const [text, message] of cases) await assert.rejects(read(text), refusal(message), text);
});

Deno.test("PrefLib gives one permutation per voter, and a .soc file may have no ties or incomplete rankings", async () => {
  const { permutations, names } = await read(SOC, { name: "a.soc" });
  assert.deepEqual([permutations, names], [[[1, 2, 0], [1, 2, 0], [0, 2, 1]], ["Tea, black", "Milk", "Juice"]]);
  await assert.rejects(
    read(SOC.replace("2,3,1", "2,3"), { name: "a.soc" }),
    refusal(/line 6: the ranking is incomplete/),
  );
  await assert.rejects(read(SOC.replace("2,3,1", "2,{3,1}"), { name: "a.soc" }), refusal(/line 6: .* has a tie/));
  await assert.rejects(read(SOC.replace("1: 1,3,2\n", "")), refusal(/add up to 2. Is the file cut off/));
  await assert.rejects(read(SOC.replace("2: 2,3", "1000000000: 2,3")), refusal(/past the limit/));
});

Deno.test("the example reads without a warning", async () => {
  const { permutations, names, ids, warnings } = await readPermutations("data/example-rankings.csv");
  assert.deepEqual([permutations.length, names?.length, ids?.[0], warnings], [300, 10, "T001", []]);
});

Deno.test("writing then reading gives the same rows", async () => {
  const names = ["<b>&", "=1+1", "a|b", "50%_x", "__proto__", 'say "x", y', "Café", "東京", "a;b"];
  const rows = fc.subarray(names, { minLength: 2 }).chain((objects) =>
    fc.array(fc.shuffledSubarray(objects, { minLength: objects.length }), { minLength: 2, maxLength: 8 })
  );
  await fc.assert(
    fc.asyncProperty(rows, fc.boolean(), fc.boolean(), async (rows, headed, identified) => {
      const header = headed ? [["id", ...rows[0].map((_, place) => `place ${place + 1}`)]] : [];
      const table = [...header, ...rows.map((row, id) => [id, ...row])].map((row) => row.slice(identified ? 0 : 1));
      const found = await read(toCsv(table), { ranks: false });
      assert.deepEqual(found.permutations.map((order) => order.map((object) => found.names![object])), rows);
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("a damaged file gives permutations or an InputError", async () => {
  const texts = [SOC, "2,3,1\n1,3,2\n3,2,1\n", "id,p1,p2,p3\nx,b,c,a\ny,a,c,b\n"];
  await fc.assert(
    fc.asyncProperty(fc.oneof(...texts.map(damaged)), async (text) => {
      const found = await unlessRefused(read(text));
      if (found?.permutations.objects) return assert.match(found.warnings.join(), /leave objects out|ties?\b/);
      for (const order of found?.permutations ?? []) {
        assert.equal(orderError(order, found!.names?.length ?? found!.permutations[0].length), undefined);
      }
    }),
    { seed: 1, numRuns: 400 },
  );
});

Deno.test("a JSON list of lists is read, on one line or on several", async () => {
  for (const text of ["[[0,1,2],[2,1,0]]", "[\n  [0, 1, 2],\n  [2, 1, 0]\n]\n", "[('a', 'b', 'c'), ('c', 'b', 'a')]"]) {
    const read = await inFolder({ "in.json": text }, (folder) => readPermutations(`${folder}/in.json`));
    assert.deepEqual([read.permutations, read.warnings], [[[0, 1, 2], [2, 1, 0]], []]);
  }
});
