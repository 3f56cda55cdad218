import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";

const CHROMIUM_FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];
const LAB_FLAGS = [
  "--no-browser",
  "--allow-root",
  "--ip=127.0.0.1",
  "--ServerApp.log_level=ERROR",
  "--LabApp.expose_app_in_browser=True",
  // These three would go to the internet.
  "--LabApp.news_url=None",
  "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
  "--LabApp.extension_manager=readonly",
];
const SETTINGS = {
  // Every cell is in the page, also one that is scrolled out of view.
  "notebook-extension/tracker": { windowingMode: "none" },
  "apputils-extension/notification": { fetchNews: "false" },
};

/** Starts `deno task lab` in `study`, and opens its first page in Chromium. Jupyter's own files go to `scratch`. */
export async function openLab(study, scratch) {
  await using stack = new AsyncDisposableStack();
  for (const [plugin, settings] of Object.entries(SETTINGS)) {
    const file = join(scratch, "settings", "@jupyterlab", `${plugin}.jupyterlab-settings`);
    await Deno.mkdir(join(file, ".."), { recursive: true });
    await Deno.writeTextFile(file, JSON.stringify(settings));
  }
  const [port, token] = [freePort(), crypto.randomUUID()];
  const server = new Deno.Command(Deno.execPath(), {
    args: ["task", "--quiet", "lab", ...LAB_FLAGS, `--port=${port}`],
    cwd: study,
    env: {
      JUPYTER_TOKEN: token,
      JUPYTER_CONFIG_DIR: join(scratch, "config"),
      JUPYTER_DATA_DIR: join(scratch, "data"),
      JUPYTERLAB_SETTINGS_DIR: join(scratch, "settings"),
    },
    stdin: "null",
  }).spawn();
  stack.defer(async () => {
    server.kill("SIGTERM");
    await server.status;
  });
  const address = `http://127.0.0.1:${port}/?token=${token}`;
  await until("JupyterLab answers", () => fetch(address, { method: "HEAD" }).then(() => true, () => false));

  const browser = stack.use(
    await chromium.launch({
      executablePath: Deno.env.get("CHROMIUM"),
      args: CHROMIUM_FLAGS,
      chromiumSandbox: Deno.uid() !== 0,
    }),
  );
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  page.setDefaultTimeout(60_000);
  await page.goto(address);
  await page.waitForFunction(() => globalThis.jupyterapp?.restored.then(() => true));
  return Object.assign(stack.move(), { page, url: (path) => `http://127.0.0.1:${port}/${path}&token=${token}` });
}

/** Waits for a condition, for a minute at most. */
export async function until(what, holds) {
  const deadline = Date.now() + 60_000;
  while (!await holds()) {
    if (Date.now() > deadline) throw new Error(`Waited in vain until ${what}.`);
    await sleep(100);
  }
}

function freePort() {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}
