import assert from "node:assert/strict";
import { parse } from "csv-parse/sync";
import * as fc from "fast-check";
import { splitRows } from "../../lib/files/tables/split-rows.ts";

function split(...blocks: string[]) {
  return [...splitRows({
    path: "a.csv",
    *blocks() {
      yield* blocks;
    },
  }, ",")];
}

Deno.test("the fast paths agree with the CSV parser", async () => {
  const cell = fc.constantFrom("a", "", "b c", '"a"', '""', '"a,b"', '"a""b"', '"a\nb"');
  await fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 }), (rows) => {
      const text = rows.map((cells) => `${cells.join(",")}\n`).join("");
      const expected = parse(text, { relax_column_count: true }).filter((cells: string[]) => cells.some(Boolean));
      assert.deepEqual(split(text).map(({ cells }) => cells), expected);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("lines are counted through blank rows and a quoted cell that spans two blocks", () => {
  assert.deepEqual(split('a\n\n"b\n', 'c",d\ne\n').map(({ line, cells }) => [line, cells]), [
    [1, ["a"]],
    [3, ["b\nc", "d"]],
    [5, ["e"]],
  ]);
});
