import { readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { InputError } from "../core/input-error.ts";
import { fileError } from "../io/file-error.ts";
import { writeFileAtomic } from "../io/write-file.ts";
import { parseCall } from "./arguments.ts";
import { studyFiles } from "./study-files.ts";

const NEXT_STEPS = `  deno task reproduce   Run the study, and write its figures and tables to figures/.
  deno task lab         Open the notebooks in JupyterLab.

Without Deno, put "npx -y deno@2.9.6" in place of "deno".`;

const HELP = `Usage: permart notebooks DIR

Copies the notebooks, their data and this version of the kit into DIR, which must be new or empty. Then, in DIR:

${NEXT_STEPS}`;

/** `permart notebooks`. Returns the exit status. */
export async function run(args: string[]): Promise<number> {
  const call = parseCall(args, { help: HELP, operands: ["DIR"], flags: {} });
  if (!call) return 0;
  const folder = resolve(call.operands[0]);
  if (!await isEmpty(folder)) throw new InputError(`${folder} is not empty. Choose a new folder.`);
  for (const [path, content] of studyFiles()) await writeFileAtomic(join(folder, path), content);
  console.log(`The notebooks are in ${join(folder, "notebooks")}. In ${folder}:\n\n${NEXT_STEPS}`);
  return 0;
}

async function isEmpty(folder: string): Promise<boolean> {
  try {
    return (await readdir(folder)).length === 0;
  } catch (error) {
    if ((error as { code?: string }).code === "ENOENT") return true;
    throw fileError(error, `Cannot write into ${folder}`);
  }
}
