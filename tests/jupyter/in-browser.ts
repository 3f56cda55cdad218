// Drives real JupyterLab in Chromium. `.ci/jupyter` provides both, and runs this file as a test.
import assert from "node:assert/strict";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { executeCells } from "../../notebooks/support/runner/execute-cells.ts";
import { formatNotebook, readCells } from "../../notebooks/support/runner/notebook.ts";
import { toEnvironment } from "../../notebooks/support/runner/run-mode.ts";
import { selectNotebooks } from "../../notebooks/support/runner/select-notebooks.ts";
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
  "a sweep": [
    "art.vigilanceSweep(art.perturbedSeeds().permutations, { vigilances: Array.from({ length: 5e4 }, (_, at) => at / 1e5) })",
    /^/,
  ],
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
  const file = join(study, "notebooks", "tutorials", "00-start-here.ipynb");
  await Deno.writeTextFile(file, formatNotebook(await readCells(file)));

  const { page, url } = stack.use(await openLab(study, scratch));
  const notebook = await notebookPage(page);
  const pictures = notebook.panel.locator(".jp-OutputArea img");
  const gantt = notebook.panel.locator(".jp-OutputArea svg[role=img]");
  const errors = notebook.panel.locator('[data-mime-type="application/vnd.jupyter.stderr"]');

  await test.step("the first notebook runs, and shows its plots, its table and short summaries", async () => {
    await notebook.command("notebook:run-all-cells");
    await until("the table shows", () => notebook.panel.locator(".jp-OutputArea table").count());
    await until("the last chart shows", async () => await pictures.count() === 3);
    await notebook.screenshot(join(SCREENSHOTS, "light.png"));
    assert.match(await gantt.locator("title").first().textContent(), /^Job .* from \d+ to \d+/);
    const widths = await pictures.evaluateAll((images) => images.map((image) => image.naturalWidth));
    assert.deepEqual(widths.map((width) => width > 300), [true, true, true]);
    const texts = await notebook.panel.locator(".jp-OutputArea .jp-RenderedHTML pre").allInnerTexts();
    assert.deepEqual(texts.map((text) => text.match(/Makespan|Objective/)?.[0]), ["Makespan", "Objective"]);
    for (const text of texts) assert.match(text, /^(.+\n){3,9}Search /);
  });

  await test.step("the default export to HTML keeps the prose, the table and the pictures", async () => {
    await notebook.command("docmanager:save");
    const html = await (await fetch(url("nbconvert/html/notebooks/tutorials/00-start-here.ipynb?sanitize_html=true")))
      .text();
    assert.doesNotMatch(html, /&lt;\/?(p|h\d|li|table|t[rdh]|svg)\b/);
    assert.match(html, /<h1[^>]*>Start here[^]*<table/);
    assert.equal(html.match(/<img [^>]*src="data:image\/svg/g).length, 4);
  });

  await test.step("a link to the docs opens rendered", async () => {
    await notebook.panel.getByRole("link", { name: "Plotting" }).click();
    await page.locator(".jp-MarkdownViewer:visible h1", { hasText: "Plotting" }).waitFor();
    await page.screenshot({ path: join(SCREENSHOTS, "docs.png") });
    await notebook.command("application:close");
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

  await test.step("the stop button ends a busy loop of one's own", async () => {
    const output = await notebook.start(`await 0; console.log("busy"); while (true);`);
    await output.getByText("busy").waitFor();
    await notebook.pressStop();
    await notebook.finish();
    assert.match(await notebook.evaluate("large.size"), /\b60$/);
  });

  await test.step("a press too many spares the kernel", async () => {
    await notebook.pressStop();
    await sleep(1000);
    assert.match(await notebook.evaluate(`await art.solve(large, { evaluations: 500 })`), /used up its evaluations/);
    await notebook.screenshot(join(SCREENSHOTS, "stopped.png"));
  });

  await test.step("a notebook of the study shows its stored plots before it is run", async () => {
    await notebook.command("docmanager:open", { path: "notebooks/paper/01-encodings.ipynb" });
    await notebook.panel.getByRole("heading", { name: "1." }).first().waitFor();
    await until("three plots show", async () => await pictures.count() >= 3);
    await notebook.screenshot(join(SCREENSHOTS, "stored.png"));
  });

  await test.step("stopping during Run All gives no conclusion from a part, and writes none of the study's files", async () => {
    const path = join(study, "notebooks", "paper", "05-large-problems.ipynb");
    await Deno.writeTextFile(path, formatNotebook(await readCells(path)));
    await notebook.open("notebooks/paper/05-large-problems.ipynb");
    await page.evaluate(() => void jupyterapp.commands.execute("notebook:run-all-cells"));
    await notebook.panel.locator(".jp-OutputArea", { hasText: / of 360 runs/ }).waitFor();
    await notebook.pressStop();
    await notebook.finish();
    await until("the cell says why", async () => /stop button was pressed/.test(await errors.first().innerText()));
    await notebook.screenshot(join(SCREENSHOTS, "run-all.png"));
    assert.doesNotMatch((await notebook.panel.locator(".jp-OutputArea").allInnerTexts()).join(), /Over all|TypeError/);
    assert.equal(await errors.count(), 1);
    assert.match(await notebook.evaluate("settings.trials"), /\b20$/);
    assert.deepEqual([...Deno.readDirSync(join(study, "figures"))].map(({ name }) => name), ["exploration"]);
  });

  await test.step("Run All ends at a stop, so an earlier result is not shown or saved under new settings", async () => {
    await notebook.open("notebooks/paper/02-clustering.ipynb");
    const table = join(study, "figures", "exploration", "table-1-methods.md");
    await notebook.edit(1, "runs: 30", "runs: 2");
    await notebook.command("notebook:run-all-cells");
    assert.match(await Deno.readTextFile(table), /mean of 2 runs/);

    await notebook.edit(1, "runs: 2,", "runs: 100,");
    await page.evaluate(() => void jupyterapp.commands.execute("notebook:run-all-cells"));
    await until("the sweep runs", async () => (await notebook.prompts()).slice(0, 2).join().match(/^\d+,\*$/));
    await sleep(500);
    await notebook.pressStop();
    await notebook.finish();
    await notebook.screenshot(join(SCREENSHOTS, "run-all-again.png"));
    assert.deepEqual((await notebook.prompts()).slice(2), Array(7).fill(""));
    assert.equal(await notebook.panel.locator(".jp-OutputArea table").count(), 0);

    await notebook.run(5);
    await notebook.panel.getByText("Table 1. 40 objects, mean of 2 runs").waitFor();
    assert.match(await Deno.readTextFile(table), /mean of 2 runs/);
  });

  await test.step("Run All ends at an error in its first cell, also after a restart", async () => {
    await page.evaluate(() => jupyterapp.shell.currentWidget.sessionContext.restartKernel());
    await notebook.edit(1, "runs: 100,", "runs: 100 100,");
    await notebook.command("notebook:run-all-cells");
    await notebook.finish();
    assert.deepEqual(await notebook.prompts(), ["1", ...Array(8).fill("")]);
    assert.match(await notebook.evaluate("6 * 7"), /42/);
  });

  await test.step("the cells of a tutorial run twice, and backwards", async () => {
    await notebook.open("notebooks/tutorials/11-your-own-shop.ipynb");
    const count = await page.evaluate(() => jupyterapp.shell.currentWidget.content.widgets.length);
    const cells = [...Array(count).keys()];
    for (const cell of [...cells.flatMap((cell) => [cell, cell]), ...cells.toReversed()]) await notebook.run(cell);
    assert.deepEqual(await errors.allInnerTexts(), []);
  });
});

// On the runner's kernel, since a browser would add nothing but time.
Deno.test("every cell of every notebook can be run twice", async () => {
  const folder = resolve(import.meta.dirname, "../../notebooks");
  const out = await Deno.makeTempDir();
  const environment = toEnvironment({ quick: true, record: false, out });
  for (const name of selectNotebooks(folder, { all: true })) {
    const cells = (await readCells(join(folder, name))).flatMap((cell) => [cell, { ...cell }]);
    await executeCells(cells, { name, folder: dirname(join(folder, name)), environment, timeout: 600 });
  }
  await Deno.remove(out, { recursive: true });
});

/** In the browser: the colour and opacity of each picture near its corner. */
function corners(images) {
  return images.map((image) => {
    const canvas = new OffscreenCanvas(4, 4).getContext("2d");
    canvas.drawImage(image, 0, 0);
    return [...canvas.getImageData(2, 2, 1, 1).data];
  });
}
