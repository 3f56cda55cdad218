import assert from "node:assert/strict";
import { JUPYTER_DISPLAY } from "../../../lib/notebook/display/display.ts";
import { table } from "../../../lib/notebook/display/table.ts";

const RESULTS = table([{ solver: "pure", mean: 1843.256, p: 0.00123 }, { solver: "a, b", mean: 7 }]);
const HOSTILE = table(["<b>&", "=1+1", "a|b", "50%_x"].map((name) => ({ ["__proto__"]: name })));

Deno.test("CSV keeps every digit, and Markdown rounds without turning a small value to zero", () => {
  assert.equal(RESULTS.csv(), 'solver,mean,p\npure,1843.256,0.00123\n"a, b",7,\n');
  assert.deepEqual(RESULTS.markdown().split("\n"), [
    "| solver |    mean |      p |",
    "| ------ | ------: | -----: |",
    "| pure   | 1843.26 | 0.0012 |",
    "| a, b   |       7 |        |",
    "",
  ]);
});

Deno.test("digits and columns choose what is written", () => {
  assert.equal(table([{ a: 1, b: 2.26, c: 3 }], { digits: 1, columns: ["b", "a"] }).csv(), "b,a\n2.3,1\n");
  assert.match(
    table([{ a: "x", b: 2.5 }], { title: "Costs", digits: 2 }).latex(),
    /caption\{Costs\}[^]*\{lr\}[^]*x & 2.50 \\\\/,
  );
});

Deno.test("names stay text in every format", () => {
  const cells = (text: string) => text.split("\n").map((line) => line.replace(/^\| | *(\||\\\\)$/g, ""));
  assert.equal(HOSTILE.csv(), "__proto__\n<b>&\n'=1+1\na|b\n50%_x\n");
  assert.deepEqual(cells(HOSTILE.markdown()).slice(2, 6), ["&lt;b>&amp;", "=1+1", "a\\|b", "50%\\_x"]);
  assert.deepEqual(cells(HOSTILE.latex()).slice(3, 9), [
    "\\_\\_proto\\_\\_",
    "\\midrule",
    "\\textless{}b\\textgreater{}\\&",
    "=1+1",
    "a\\textbar{}b",
    "50\\%\\_x",
  ]);
  assert.match(Reflect.get(HOSTILE, JUPYTER_DISPLAY)()["text/html"], />&lt;b&gt;&amp;</);
});

Deno.test("a long table shows its first rows, and saves them all", async () => {
  const long = table(Array.from({ length: 100 }, (_, row) => ({ row })));
  assert.match(Reflect.get(long, JUPYTER_DISPLAY)()["text/plain"], /59\nThe first 60 of 100 rows/);
  const folder = await Deno.makeTempDir();
  for (const [name, text] of [["a.csv", long.csv()], ["a.md", long.markdown()], ["a.tex", long.latex()]]) {
    await long.save(`${folder}/${name}`);
    assert.equal(await Deno.readTextFile(`${folder}/${name}`), text);
    assert.match(text, /99/);
  }
  await Deno.remove(folder, { recursive: true });
});

Deno.test("a cell that is not a plain value, or an unknown column, is refused", () => {
  assert.throws(() => table([{ order: [1, 2] as never }]), /row 1, column "order"/);
  assert.throws(() => table([{ a: 1 }], { columns: ["b"] }), /no row has the column "b"/);
});
