// tests/data/workbooks/make.py writes the workbooks.
import assert from "node:assert/strict";
import { zipSync } from "fflate";
import { Random, readPermutations, readProblem, readShop } from "../../lib/mod.ts";
import { inFolder } from "./folder.ts";

const book = (name) => `tests/data/workbooks/${name}.xlsx`;
const refusal = (message) => ({ name: "InputError", message });

Deno.test("a workbook with a sheet for each of a shop's files is that shop", async () => {
  const { shop, warnings } = await readShop(book("small-shop"));
  assert.deepEqual(shop, (await readShop("data/small-shop")).shop);
  assert.match(warnings.join(), /these sheets were ignored: "Notes"/);
  assert.equal((await readProblem(book("small-shop"))).cost([0, 7, 4, 2, 1, 5, 3, 6]), 1835);
});

Deno.test("a title, a margin, empty rows, numbers as text, formulas and other sheets change nothing", async () => {
  const problem = await readProblem(book("untidy"));
  assert.deepEqual(problem.names, ["Door", "Frame", "Shelf"]);
  // Cutting ends at 1, 3.125 and 7.125, and painting at 5, 7 and 8.125.
  assert.equal(problem.cost([1, 2, 0]), 8.125);
  assert.match(problem.warnings.join("\n"), /sheet "Week 12", row 1: ignored as a title/);
  assert.equal((await readShop(book("untidy"))).shop.stages.join(), "Cut,Paint");
});

Deno.test("a workbook can stand for one file of a shop's folder", async () => {
  const files = Object.fromEntries(
    ["operations", "machines"].map((name) => [`${name}.csv`, Deno.readFileSync(`data/small-shop/${name}.csv`)]),
  );
  const mixed = { ...files, "setups.xlsx": Deno.readFileSync(book("small-shop")) };
  assert.deepEqual((await inFolder(mixed, readShop)).shop, (await readShop("data/small-shop")).shop);
});

Deno.test("where several sheets fit, the user chooses", async () => {
  await assert.rejects(readProblem(book("two-weeks")), refusal(/Choose with --sheet: "Monday", "Tuesday"/));
  assert.equal((await readProblem(book("two-weeks"), { sheet: "tuesday" })).size, 2);
  await assert.rejects(readProblem(book("two-weeks"), { sheet: "Tusday" }), refusal(/Did you mean "Tuesday"/));
  await assert.rejects(readProblem("data/example-rankings.csv", { sheet: "A" }), refusal(/not a workbook/));
});

Deno.test("rankings are found among a workbook's sheets", async () => {
  const { permutations, names } = await readPermutations(book("rankings"));
  assert.deepEqual([names, permutations], [["Juice", "Milk", "Tea"], [[2, 1, 0], [1, 2, 0], [0, 2, 1]]]);
});

Deno.test("a formula without a value, an error and a time of day are refused by sheet and cell", async () => {
  const cells = /sheet "Times", cell B2: .*no stored value.*\n.*cell C4: Paint is "1:30:00".*\n.*cell B3: .*#DIV\/0!/;
  await assert.rejects(readProblem(book("faults")), refusal(cells));
  await assert.rejects(readProblem(book("by-machine"), { transpose: true }), refusal(/cell C2: Cut is "soon"/));
});

Deno.test("a workbook that is too large, cut off or of another kind is refused", async () => {
  await assert.rejects(readProblem(book("far-cell")), refusal(/cells are past the limit/));
  const whole = Deno.readFileSync(book("untidy"));
  const random = new Random(1);
  const huge = zipSync({ "xl/workbook.xml": Uint8Array.from({ length: 300_000 }, () => random.below(256)) });
  const view = new DataView(huge.buffer);
  // The size of the unpacked part, in the archive's directory.
  view.setUint32(view.getUint32(huge.length - 6, true) + 24, 3e8, true);
  const cases = [
    [huge, /unpacks to 300 MB, which is past the limit/],
    [whole.slice(0, 900), /damaged or cut off/],
    [zipSync({ "content.xml": new Uint8Array(9) }), /not \.xlsx/],
    [zipSync({ "xl/workbook.xml": new Uint8Array(9) }), /damaged/],
    [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0]), /old \.xls workbook/],
  ];
  for (const [bytes, message] of cases) {
    await assert.rejects(inFolder({ "a.xlsx": bytes }, (folder) => readProblem(`${folder}/a.xlsx`)), refusal(message));
  }
});
