// The command behind `deno task lab`. Its arguments go to JupyterLab.
import { basename, delimiter, join } from "node:path";
import { InputError } from "../../../lib/core/input-error.ts";
import { writeFileAtomic } from "../../../lib/files/system/write-file.ts";
import { PROJECT } from "./project.ts";
import { notebooksIn } from "./select-notebooks.ts";

const JUPYTER_DATA = join(PROJECT, ".cache", "jupyter");
const FIRST_PAGE = "--LabApp.default_url=/lab/tree/notebooks/tutorials/00-start-here.ipynb";

const MISSING = `jupyter-lab is not on the PATH. Install JupyterLab with one of these, and run this task again:

  pip install jupyterlab
  conda install -c conda-forge jupyterlab

"deno task reproduce" runs the notebooks without it.`;

/** Registers lab-kernel.ts as the kernel "deno", inside the project, so that the user's own kernels stay as they are. */
async function registerKernel(): Promise<void> {
  const argv = [Deno.execPath(), "run", "-A", join(import.meta.dirname!, "lab-kernel.ts"), "{connection_file}"];
  const kernel = { argv, display_name: "Deno", language: "typescript" };
  await writeFileAtomic(join(JUPYTER_DATA, "kernels", "deno", "kernel.json"), JSON.stringify(kernel));
}

/** JupyterLab hides the stored plots of a notebook that it does not trust. The project's own are the numbered ones. */
async function trustNotebooks(): Promise<void> {
  const folder = join(PROJECT, "notebooks");
  const args = notebooksIn(folder).filter((file) => /^\d\d-/.test(basename(file)));
  try {
    await new Deno.Command("jupyter-trust", { args, cwd: folder, stdin: "null" }).output();
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
}

function startLab(): Deno.ChildProcess {
  const ahead = (folder: string, name: string): string => [folder, Deno.env.get(name)].filter(Boolean).join(delimiter);
  const env = {
    JUPYTER_PATH: ahead(JUPYTER_DATA, "JUPYTER_PATH"),
    JUPYTER_CONFIG_PATH: ahead(join(PROJECT, "notebooks", "support", "jupyter"), "JUPYTER_CONFIG_PATH"),
  };
  try {
    return new Deno.Command("jupyter-lab", { args: [FIRST_PAGE, ...Deno.args], cwd: PROJECT, env })
      .spawn();
  } catch (error) {
    throw error instanceof Deno.errors.NotFound ? new InputError(MISSING) : error;
  }
}

try {
  await registerKernel();
  await trustNotebooks();
  const lab = startLab();
  // Ctrl-C reaches JupyterLab too, which asks before it ends.
  Deno.addSignalListener("SIGINT", () => {});
  Deno.addSignalListener("SIGTERM", () => lab.kill("SIGTERM"));
  Deno.exit((await lab.status).code);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exit(2);
}
