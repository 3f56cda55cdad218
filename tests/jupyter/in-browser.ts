// Drives real JupyterLab in Chromium. `.ci/jupyter` provides both, and runs this file as a test.
import assert from "node:assert/strict";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { formatNotebook, readCells } from "../../notebooks/support/runner/notebook.ts";
import { permart } from "../cli/permart.ts";
import { openLab, until } from "./lab.ts";
import { notebookPage } from "./notebook-page.ts";

const SCREENSHOTS = resolve(import.meta.dirname, "../../.cache/screenshots");
const HOUR = "seconds: 3600";
const MINE = "{ size: 50, cost: (order) => order.reduce((sum, object, at) => sum + object * at, 0) }";
const GA = 'solvers: { ga: { algorithm: "ga" } }, trials: 5000, evaluations: 20_000';

/** Each would run for many minutes. */
const LONG_RUNS = {
  "a search": [`await art.solve(large, { algorithm: "ga", guide: "art", ${HOUR} })`, /was interrupted/],
  "a search on two workers": [`await art.solve(large, { workers: 2, ${HOUR} })`, /was interrupted/],
  "an experiment on workers": [`await art.runExperiment({ problems: ["ta051"], ${GA} }, { workers: 2 })`, /missing/],
  "an experiment on a cell's function": [`await art.runExperiment({ problems: { mine: ${MINE} }, ${GA} })`, /missing/],
  "a loop of searches": [
    `for (let seed = 0; seed < 100; seed++) await art.solve(large, { algorithm: "ga", seed, ${HOUR} });`,
    /stop button/,
  ],
};

Deno.test("JupyterLab", { sanitizeOps: false, sanitizeResources: false }, async (test) => {
  await using stack = new AsyncDisposableStack();
  const scratch = stack.adopt(await Deno.makeTempDir(), (path) => Deno.remove(path, { recursive: true }));
  const study = join(scratch, "my study");
  assert.equal((await permart(["notebooks", study])).code, 0);
  // Without its stored outputs, whatever shows comes from this run.
  const file = join(study, "notebooks", "00-start-here.ipynb");
  await Deno.writeTextFile(file, formatNotebook(await readCells(file)));

  const { page } = stack.use(await openLab(study, scratch));
  const notebook = await notebookPage(page);
  const pictures = notebook.panel.locator(".jp-OutputArea img");

  await test.step("the first notebook runs, and shows its plots, its table and short summaries", async () => {
    await notebook.command("notebook:run-all-cells");
    await until("the table shows", () => notebook.panel.locator(".jp-OutputArea table").count());
    await notebook.screenshot(join(SCREENSHOTS, "light.png"));
    const widths = await pictures.evaluateAll((images) => images.map((image) => image.naturalWidth));
    assert.deepEqual(widths.map((width) => width > 300), [true, true, true]);
    const texts = await notebook.panel.locator(".jp-OutputArea .jp-RenderedText").allInnerTexts();
    assert.deepEqual(texts.map((text) => text.match(/Makespan|Objective/)?.[0]), ["Makespan", "Objective"]);
    for (const text of texts) assert.ok(text.split("\n").length < 10, text);
  });

  await test.step("in the dark theme, plots keep their white page", async () => {
    await notebook.command("apputils:change-theme", { theme: "JupyterLab Dark" });
    await page.locator('body[data-jp-theme-light="false"]').waitFor({ state: "attached" });
    await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
    await notebook.screenshot(join(SCREENSHOTS, "dark.png"));
    assert.deepEqual(await pictures.evaluateAll(corners), Array(3).fill([255, 255, 255, 255]));
  });

  await notebook.evaluate(`const large = art.flexibleFlowShop(art.generateShop({ jobs: 60 })); "ready"`);
  for (const [name, [code, expected]] of Object.entries(LONG_RUNS)) {
    await test.step(`${name} shows progress, and the stop button ends it and spares the kernel`, async () => {
      await sleep(600); // a search that follows a stopped one at once is stopped too
      const output = await notebook.start(code);
      await output.locator("progress").first().waitFor();
      await output.evaluate((area) => area.scrollIntoView({ block: "center" }));
      await page.screenshot({ path: join(SCREENSHOTS, "progress.png") });
      await notebook.pressStop();
      await notebook.finish();
      await until(`the cell shows ${expected}`, async () => expected.test(await output.innerText()));
      assert.equal(await output.locator("progress").count(), 0);
      assert.match(await notebook.evaluate("large.size"), /\b60$/);
    });
  }

  await test.step("a press too many spares the kernel", async () => {
    await notebook.pressStop();
    await sleep(1000);
    assert.match(await notebook.evaluate(`await art.solve(large, { evaluations: 500 })`), /used up its evaluations/);
    await notebook.screenshot(join(SCREENSHOTS, "stopped.png"));
  });

  await test.step("a notebook of the study shows its stored plots before it is run", async () => {
    await notebook.command("docmanager:open", { path: "notebooks/01-encodings.ipynb" });
    await notebook.panel.getByRole("heading", { name: "1." }).first().waitFor();
    await until("three plots show", async () => await pictures.count() >= 3);
    await notebook.screenshot(join(SCREENSHOTS, "stored.png"));
  });
});

/** In the browser: the colour and opacity of each picture near its corner. */
function corners(images) {
  return images.map((image) => {
    const canvas = new OffscreenCanvas(4, 4).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return [...canvas.getImageData(2, 2, 1, 1).data];
  });
}
