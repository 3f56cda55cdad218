import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import * as z from "zod";
import { InputError, show } from "../../../lib/core/input-error.ts";
import { parseOptions } from "../../../lib/core/options.ts";
import { refusePartialResults } from "../../../lib/notebook/display/stop-button.ts";
import { writeFileAtomic } from "../../../lib/files/system/write-file.ts";
import { compareWithStudy, destination, figuresFolder, isExploring } from "./destination.ts";
import { currentMode } from "./run-mode.ts";
import { recordSettings } from "./settings-record.ts";

/** A figure or a table. */
export interface Savable {
  /** Writes it in the format that the extension names. */
  save(path: string): Promise<void>;
}

/** What a notebook works with. */
export interface Study<Settings> {
  /** The settings to use. In a quick run, the small settings replace the full ones. */
  settings: Readonly<Settings>;
  /** Saves a result. In a run by hand, or with other settings than the study's, it goes to figures/exploration/. */
  save: {
    /**
     * Writes `figure-…` as SVG and PNG, or `table-…` as CSV and Markdown, and returns it to be shown. The files go to
     * figures/, or for a notebook in tutorials/ or further/ to the subfolder that has the notebook's name.
     */
    <Shown extends Savable>(name: `figure-${string}` | `table-${string}`, shown: Shown): Promise<Shown>;
    /** Writes text to a path from the project's root, such as docs/replication.md. */
    (path: string, text: string): Promise<void>;
  };
}

const FORMATS: ReadonlyMap<string, string[]> = new Map([["figure", ["svg", "png"]], ["table", ["csv", "md"]]]);

/**
 * Opens a notebook's part of the study. Only `deno task reproduce`, with the settings that notebooks/settings.json
 * holds for `notebook`, overwrites the study's files. A function is compared by its source, so write its numbers inside it: a variable that
 * it takes from outside is not seen. From here on, a search that the stop button ends throws, so that no table or
 * figure is made from a part of it.
 *
 * ```ts
 * const { settings, save } = await study("02-clustering", { objects: 40, runs: 10 }, { quick: { runs: 2 } });
 * ```
 */
export async function study<Settings extends object>(
  notebook: string,
  settings: Settings,
  options: { quick?: Partial<NoInfer<Settings>> } = {},
): Promise<Study<Settings>> {
  if (typeof notebook !== "string" || typeof settings !== "object" || settings === null) {
    throw new InputError(`study takes a notebook's name and its settings, as in study("02-clustering", { runs: 10 }).`);
  }
  const known = Object.fromEntries(Object.keys(settings).map((name) => [name, z.unknown().optional()]));
  parseOptions("study", { quick: z.strictObject(known).optional() }, options);

  refusePartialResults();
  const { quick, record } = currentMode();
  if (record) await recordSettings(notebook, settings);
  const compare = (): void => warn(compareWithStudy(notebook, settings));
  compare();
  if (quick) console.log("A quick run with small settings: these are not the study's results.");

  async function save(name: string, result: Savable | string): Promise<Savable | undefined> {
    if (!isExploring()) compare(); // a later cell may have assigned to a setting
    if (typeof result === "string") return void await saveText(name, result);
    await saveShown(name, result, figuresFolder(notebook));
    return result;
  }
  return { settings: quick ? { ...settings, ...options.quick } : settings, save: save as Study<Settings>["save"] };
}

function warn(line: string | undefined): void {
  // By hand this is the normal course of things, and no warning.
  if (line) console[currentMode().reproducing ? "warn" : "log"](line);
}

async function saveShown(name: string, shown: Savable, folder: string): Promise<void> {
  const formats = FORMATS.get(/^(\w+)-[\w-]+$/.exec(name)?.[1] ?? "");
  if (!formats) {
    throw new InputError(`save: the name must be like "figure-04-criteria" or "table-1-sizes", not ${show(name)}.`);
  }
  if (typeof shown?.save !== "function") {
    throw new InputError(`save: ${name} must be a figure or a table, not ${show(shown)}.`);
  }
  const stem = await destination(`${folder}/${name}`);
  await mkdir(dirname(stem), { recursive: true });
  for (const format of formats) await shown.save(`${stem}.${format}`);
}

async function saveText(path: string, text: string): Promise<void> {
  if (!/^([\w-]+\/)*[\w-]+\.\w+$/.test(path)) {
    throw new InputError(`save: text needs a path inside the project, like "docs/replication.md", not ${show(path)}.`);
  }
  await writeFileAtomic(await destination(path), text);
}
