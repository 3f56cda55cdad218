import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeFileAtomic } from "../../../lib/files/system/write-file.ts";
import { PROJECT, SIDE_FOLDERS } from "./project.ts";
import { currentMode } from "./run-mode.ts";
import { changedSettings } from "./settings-record.ts";

const EXPLORATION = join(PROJECT, "figures", "exploration");

// This stays true until the kernel ends, because its variables may keep results that were made with other settings.
let exploring = !currentMode().reproducing;

/** Compares settings with the study's. Returns a line for the user if this kernel's results are not the study's. */
export function compareWithStudy(notebook: string, settings: object): string | undefined {
  const changed = changedSettings(notebook, settings);
  if (changed?.length === 0 && !exploring) return undefined;
  exploring = true;
  const reason = !currentMode().reproducing
    ? `Only "deno task reproduce" writes the study's files.`
    : !changed
    ? `No settings are on record for ${notebook} ("reproduce --record" records them).`
    : `Changed from the study's settings: ${changed.join(", ") || "an earlier cell's"}.`;
  return currentMode().out ? reason : `${reason} Files go to figures/exploration/.`;
}

/** Whether this kernel is run by hand, or has seen settings other than the study's. */
export function isExploring(): boolean {
  return exploring;
}

/** The folder, from the project's root, for the tables and figures of the notebook with this name. */
export function figuresFolder(notebook: string): string {
  const hasOwn = SIDE_FOLDERS.some((folder) => existsSync(join(PROJECT, "notebooks", folder, `${notebook}.ipynb`)));
  return hasOwn ? `figures/${notebook}` : "figures";
}

/** Where to write the file that the study keeps at `path`, which is relative to the project's root. */
export async function destination(path: string): Promise<string> {
  const { out, quick } = currentMode();
  if (out) return join(out, path);
  if (!exploring && !quick) return join(PROJECT, path);
  const ignore = join(EXPLORATION, ".gitignore");
  if (!existsSync(ignore)) await writeFileAtomic(ignore, "*\n");
  return join(EXPLORATION, path.replace(/^figures\//, ""));
}
