import { mkdir, readdir, realpath } from "node:fs/promises";
import { join, resolve } from "node:path";
import process from "node:process";
import { InputError } from "../core/input-error.ts";
import { fileError } from "../io/file-error.ts";
import { listed } from "../core/wording.ts";

/** `deno task` runs its command in the project's folder. This goes back to where the user stands. */
export function returnToUsersFolder(): void {
  const { INIT_CWD, PERMART_TASK } = process.env;
  // Other programs leave INIT_CWD behind too, so it counts only when our own task says so.
  if (PERMART_TASK && INIT_CWD) process.chdir(INIT_CWD);
}

/** Makes sure of a folder before the work that is to fill it with files of these `names`. */
export async function prepareFolder(
  folder: string,
  { names, inputs }: { names: readonly string[]; inputs: readonly string[] },
): Promise<void> {
  await protectInputs(names.map((name) => join(folder, name)), inputs);
  await mkdir(folder, { recursive: true }).catch((error: unknown): never => {
    throw fileError(error, `Cannot make the folder ${folder}`);
  });
}

/** Throws if writing any of `outputs` would replace one of `inputs`, also by way of a link. */
export async function protectInputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const protectedPaths = new Set(await Promise.all(inputs.map(real)));
  for (const output of outputs) {
    if (protectedPaths.has(await real(output))) {
      throw new InputError(`--out would overwrite the input ${output}. Choose another folder.`);
    }
  }
}

/** Warns of output that this call did not replace, which would otherwise pass for its own. */
export async function warnOfLeftovers(folder: string, isLeftover: (name: string) => boolean): Promise<void> {
  const names = (await readdir(folder).catch((): string[] => [])).filter(isLeftover).sort();
  if (names.length > 0) console.error(`permart: warning: ${folder} still has an earlier call's ${listed(names)}.`);
}
