import { until } from "./lab.ts";

/** The notebook that is in front in JupyterLab, once its kernel is ready. */
export async function notebookPage(page) {
  const panel = page.locator(".jp-NotebookPanel:visible");
  const cells = panel.locator(".jp-CodeCell");
  const command = (name, args) =>
    page.evaluate(async ([name, args]) => void await jupyterapp.commands.execute(name, args), [name, args]);
  const status = () => page.evaluate(() => jupyterapp.shell.currentWidget?.sessionContext?.kernelDisplayStatus);
  await until("the kernel is ready", async () => await status() === "idle");

  const self = {
    panel,
    command,
    /** Brings another notebook to the front, and waits for its kernel. */
    async open(path) {
      await command("docmanager:open", { path });
      await until("its kernel is ready", async () => await status() === "idle");
    },
    /** Runs the cell at this index, and waits for its end. */
    async run(index) {
      await page.evaluate((index) => jupyterapp.shell.currentWidget.content.activeCellIndex = index, index);
      await command("notebook:run-cell");
    },
    /** Replaces the first occurrence of a text in the cell at this index. */
    edit: (index, from, to) =>
      page.evaluate(([index, from, to]) => {
        const cell = jupyterapp.shell.currentWidget.content.model.sharedModel.cells[index];
        cell.setSource(cell.getSource().replace(from, to));
      }, [index, from, to]),
    /** For each code cell, its number if it has run, "*" if it runs or waits, and otherwise "". */
    prompts: async () =>
      (await cells.locator(".jp-InputPrompt").allInnerTexts()).map((text) => text.replace(/[^\d*]/g, "")),
    /** Adds a cell at the end and starts it. Returns its output area. */
    async start(code) {
      await page.evaluate((source) => {
        const { content } = jupyterapp.shell.currentWidget;
        content.model.sharedModel.addCell({ cell_type: "code", source, metadata: { trusted: true } });
        content.activeCellIndex = content.widgets.length - 1;
        content.deselectAll();
        jupyterapp.commands.execute("notebook:run-cell");
      }, code);
      await until(
        "the cell starts",
        async () => /[*\d]/.test(await cells.last().locator(".jp-InputPrompt").innerText()),
      );
      return cells.last().locator(".jp-OutputArea");
    },
    /** Waits until no cell runs. */
    async finish() {
      const running = panel.locator(".jp-InputPrompt", { hasText: "*" });
      await until("the cells end", async () => await running.count() === 0);
    },
    /** What a new cell shows. */
    async evaluate(code) {
      const output = await self.start(code);
      await self.finish();
      await until("the cell shows something", async () => (await output.innerText()).trim() !== "");
      return await output.innerText();
    },
    pressStop: () => panel.locator('[data-command="notebook:interrupt-kernel"]').click(),
    /** Saves a picture of the whole notebook. */
    async screenshot(path) {
      const { width, height } = page.viewportSize();
      const content = await panel.locator(".jp-WindowedPanel-viewport").boundingBox();
      await page.setViewportSize({ width, height: Math.ceil(content.height) + 300 });
      await panel.locator(".jp-WindowedPanel-outer").evaluate((pane) => pane.scrollTo(0, 0));
      await page.screenshot({ path });
      await page.setViewportSize({ width, height });
    },
  };
  return self;
}
