import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import * as Plot from "@observablehq/plot";
import { displayAs, JUPYTER_DISPLAY } from "../../lib/notebook/display/display.ts";
import { shorten, textWidth } from "../../lib/plots/drawing/text.ts";
import { linePlot } from "../../lib/plots/charts/line-plot.ts";
import { orderPlot } from "../../lib/plots/diagrams/order-plot.ts";
import { readSvg } from "./read-svg.ts";

const ROWS = [{ x: 1, y: 1 }, { x: 2, y: 1000 }];
const line = (options = {}) => linePlot(ROWS, { x: "x", y: "y", ...options });

async function saved(name: string, options?: { width: string }) {
  const folder = await Deno.makeTempDir();
  try {
    await line({ height: 150 }).save(`${folder}/${name}`, options);
    return readFileSync(`${folder}/${name}`);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

Deno.test("a figure has the size that was asked for, and a white background", async () => {
  for (const figure of [line({ width: 500, height: 300 }), orderPlot([0, 1], { width: 500, height: 300 })]) {
    const { root } = await readSvg(figure);
    const background = root.firstElementChild!;
    assert.deepEqual([root.getAttribute("width"), root.getAttribute("height")], ["500", "300"]);
    assert.equal(
      ["x", "y", "width", "height"].map((name) => background.getAttribute(name)).join(" "),
      root.getAttribute("viewBox"),
    );
    assert.equal(background.getAttribute("fill"), "white");
  }
});

Deno.test("Plot's own options and marks are merged in", async () => {
  const marks = [Plot.text([[1.5, 10]], { text: ["Here"] })];
  const { words } = await readSvg(line({ plot: { y: { type: "log", label: "Cost" }, marks } }));
  for (const word of ["Here", "Cost", "10", "100"]) assert.ok(words.includes(word), word);
});

Deno.test("a PNG has 300 dots per inch, and the same bytes each time", async () => {
  const png = await saved("a.png", { width: "2in" });
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 600]);
  assert.deepEqual(await saved("a.png", { width: "2in" }), png);
});

Deno.test("a PDF has the width that was asked for, an embedded font, no bitmap, and the same bytes each time", async () => {
  const pdf = (await saved("a.pdf", { width: "3.5in" })).toString("latin1");
  assert.match(pdf, /\/MediaBox \[0 0 252 /);
  assert.match(pdf, /\/FontFile2/);
  assert.doesNotMatch(pdf, /\/Subtype \/Image|CreationDate/);
  assert.equal((await saved("a.pdf", { width: "3.5in" })).toString("latin1"), pdf);
});

Deno.test("a wrong extension or width is refused", async () => {
  await assert.rejects(saved("a.jpg"), /one of .svg, .png, .pdf/);
  await assert.rejects(saved("a.pdf", { width: "85" }), /with its unit/);
});

Deno.test("a figure shows as SVG in a notebook and as a line in a console, and so does data that stands for it", async () => {
  const data = displayAs({ cost: 1 }, line);
  for (const value of [line(), data]) {
    assert.equal((await Reflect.get(value, JUPYTER_DISPLAY)())["image/svg+xml"], await line().svg());
    assert.equal(inspect(value), "[Figure: Line chart]");
  }
  assert.deepEqual(data, { cost: 1 });
  assert.equal(line().data, ROWS);
});

Deno.test("text is measured by the font's own widths, and cut in the middle", () => {
  // DejaVu Sans has 2048 units to the em; W is 2025 wide and i is 569.
  assert.equal(textWidth("Wi", { fontSize: 2048 }), 2025 + 569);
  assert.match(shorten("Blue bottle with a cap, 500ml", 90), /^Blue.*….*500ml$/);
});
