import assert from "node:assert/strict";
import { toCsv } from "../../lib/files/tables/csv.ts";

Deno.test("toCsv quotes what needs it, and guards formulas but not negative numbers", () => {
  assert.equal(toCsv([["a,b", 'say "x"', "a;b", ""], [1.5, -2, "-2.5"]]), '"a,b","say ""x""","a;b",\n1.5,-2,-2.5\n');
  assert.equal(toCsv([["=1+1", "-2+3", "@a", "'=b", "'c"]]), "'=1+1,'-2+3,'@a,''=b,'c\n");
});
