import { join } from "node:path";
import { writeFileAtomic } from "../../../lib/io/write-file.ts";
import { jupyterKernel } from "../../../lib/display/progress.ts";
import { PROJECT } from "./project.ts";
import { currentMode } from "./run-mode.ts";
import { changedSettings } from "./settings-record.ts";

const EXPLORATION = join(PROJECT, "figures", "exploration");

// Results of other settings stay in a kernel's variables after the settings are put back, so this lasts until it ends.
let exploring = false;

// So do the results of a search that was cut short.
let stopped = false;
if (jupyterKernel()) Deno.addSignalListener("SIGINT", () => stopped = true);

/** Compares settings with the study's. Returns a line for the user if this kernel's results are not the study's. */
export function compareWithStudy(notebook: string, settings: object): string | undefined {
  const changed = changedSettings(notebook, settings);
  const same = changed?.length === 0;
  if (same && !exploring && !stopped) return undefined;
  exploring = true;
  const past = stopped ? "was stopped in its work" : "has run with changed settings";
  const reason = same
    ? `This kernel ${past}, and needs a restart to make the study's figures.`
    : changed
    ? `Changed from the study's settings: ${changed.join(", ")}.`
    : `No settings are on record for ${notebook} ("reproduce --record" records them).`;
  return currentMode().out ? reason : `${reason} Files go to figures/exploration/.`;
}

/** Whether this kernel has seen settings other than the study's. */
export function isExploring(): boolean {
  return exploring;
}

/** Where to write the file that the study keeps at `path`, which is relative to the project's root. */
export async function destination(path: string): Promise<string> {
  const { out, quick } = currentMode();
  if (out) return join(out, path);
  if (!exploring && !quick) return join(PROJECT, path);
  await writeFileAtomic(join(EXPLORATION, ".gitignore"), "*\n");
  return join(EXPLORATION, path.replace(/^figures\//, ""));
}
