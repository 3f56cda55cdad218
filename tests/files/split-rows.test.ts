import assert from "node:assert/strict";
import { textOf } from "../../lib/files/tables/read-text.ts";
import { splitRows } from "../../lib/files/tables/split-rows.ts";

const split = (...blocks: string[]) => [...splitRows({ path: "a.csv", blocks: () => blocks }, ",")];

Deno.test("quotes are read as the standard has them, and as people type them", () => {
  const text = '"a,b","c""d",""\na, "b,c" ,5" pipe\n"Big" door,"x, ""y"""\n';
  assert.deepEqual(split(text).map(({ cells }) => cells), [
    ["a,b", 'c"d', ""],
    ["a", "b,c", '5" pipe'],
    ['"Big" door', 'x, "y"'],
  ]);
});

Deno.test("lines are counted through blank rows and a quoted cell that spans two blocks", () => {
  assert.deepEqual(split('a\n\n"b\n', 'c",d\ne\n').map(({ line, cells }) => [line, cells]), [
    [1, ["a"]],
    [3, ["b\nc", "d"]],
    [5, ["e"]],
  ]);
});

Deno.test("one accented letter in UTF-8 is read rightly, among English words and far into a file", () => {
  for (const rows of [1, 9000]) {
    const text = `${"Frame,Cutting,Painting,Testing\n".repeat(rows)}Café,Cutting,Painting,Testing\n`;
    assert.equal([...textOf(new TextEncoder().encode(text), "a.csv").blocks()].join(""), text);
  }
});
