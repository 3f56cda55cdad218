import { mkdir, readdir, realpath, rm, stat, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { InputError, show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { fileError } from "../../io/file-error.ts";
import type { Figure } from "../../plots/figure.ts";
import { warn } from "./terminal.ts";

/** Creates the folder for the files called `names`. Call it before the work, so that a bad --out fails early. */
export async function prepareFolder(
  folder: string,
  { names, inputs }: { names: readonly string[]; inputs: readonly string[] },
): Promise<void> {
  await protectInputs(names.map((name) => join(folder, name)), inputs);
  await mkdir(folder, { recursive: true }).catch((error: unknown): never => {
    throw fileError(error, `Cannot make the folder ${folder}`);
  });
  await checkWritable(folder, names);
}

/** Only an attempt shows whether a folder takes files: permission bits say nothing of a read-only or full disk. */
async function checkWritable(folder: string, names: readonly string[]): Promise<void> {
  const probe = join(folder, `.permart-${crypto.randomUUID()}`);
  try {
    await writeFile(probe, "\n");
  } catch (error) {
    throw fileError(error, `Cannot write into ${folder}`);
  } finally {
    await rm(probe, { force: true }).catch(() => {});
  }
  for (const path of names.map((name) => join(folder, name))) {
    const found = await stat(path).catch(() => undefined);
    if (found?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  }
}

/** Throws if writing any of `outputs` would replace one of `inputs`, even through a link. */
export async function protectInputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const protectedPaths = new Set(await Promise.all(inputs.map(real)));
  for (const output of outputs) {
    if (protectedPaths.has(await real(output))) {
      throw new InputError(`--out would overwrite the input ${output}. Choose another folder.`);
    }
  }
}

/** Warns of files from an earlier call, which the user could mistake for this call's output. */
export async function warnOfLeftovers(folder: string, isLeftover: (name: string) => boolean): Promise<void> {
  const names = (await readdir(folder).catch((): string[] => [])).filter(isLeftover).sort();
  if (names.length > 0) warn([`${folder} still has an earlier call's ${listed(names)}.`]);
}

/** Writes a figure as `stem`.svg and `stem`.png, and warns if the PNG cannot show one of the user's `names`. */
export async function savePictures(figure: Figure, stem: string, names: readonly string[] = []): Promise<void> {
  for (const format of ["svg", "png"]) await figure.save(`${stem}.${format}`);
  const { canDraw } = await import("../../plots/drawing/font.ts");
  const lost = names.find((name) => !canDraw(name));
  if (lost) warn([`${stem}.png has boxes for letters of ${show(lost)}. Open ${stem}.svg instead.`]);
}
