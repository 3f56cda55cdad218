import { Buffer } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { mkdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError, show } from "../../core/input-error.ts";
import { fileError } from "./file-error.ts";

/**
 * Writes a file completely or not at all, and creates its folders. Text may come in pieces, so that a large file is
 * never held in memory. An unwritable place or a full disk is an `InputError`, and leaves an earlier file as it was.
 */
export async function writeFileAtomic(path: string, data: FileData): Promise<void> {
  await writeFilesAtomic([[path, data]]);
}

type FileData = string | Uint8Array | Iterable<string>;

/** As `writeFileAtomic`, for several files. None is replaced before all are written. */
export async function writeFilesAtomic(files: readonly (readonly [path: string, data: FileData])[]): Promise<void> {
  const staged: { path: string; temporary: string; target: string }[] = [];
  let current = "";
  try {
    for (const [path, data] of files) {
      const existing = await stat(current = path).catch((): undefined => undefined);
      // Renaming over a pipe or a device would destroy it.
      if (existing && !existing.isFile()) {
        await writeFile(path, data);
        continue;
      }
      await mkdir(dirname(path), { recursive: true });
      const target = existing ? await realpath(path) : path;
      const temporary = join(dirname(target), `.${crypto.randomUUID()}.tmp`);
      staged.push({ path, temporary, target });
      await writeFile(temporary, data, { flush: true });
    }
    for (const { path, temporary, target } of staged) {
      current = path;
      await patiently(() => rename(temporary, target));
    }
  } catch (error) {
    await Promise.allSettled(staged.map(({ temporary }) => rm(temporary, { force: true })));
    throw fileError(error, `Cannot write ${current}`);
  }
}

/** Whether a file has this content already, so that there is nothing to write. */
export function fileHolds(path: string, pieces: readonly (string | Uint8Array)[]): boolean {
  try {
    return statSync(path).isFile() && readFileSync(path).equals(Buffer.concat(pieces.map((one) => Buffer.from(one))));
  } catch {
    return false;
  }
}

/** Windows refuses a rename while another process, such as a virus scanner, has the file open. */
const BUSY_CODES: readonly unknown[] = ["EPERM", "EACCES", "EBUSY"];
const RETRY_MILLISECONDS: readonly number[] = [10, 30, 100, 300, 1000];

/** Runs `action`, and repeats it for a moment while the file system says that the file is busy. */
export async function patiently(action: () => void | Promise<void>): Promise<void> {
  for (const delay of RETRY_MILLISECONDS) {
    try {
      return await action();
    } catch (error) {
      if (!BUSY_CODES.includes((error as NodeJS.ErrnoException).code)) throw error;
      await setTimeout(delay);
    }
  }
  await action();
}

/** Which of `formats` a path's extension names. `kind` says what is being saved. */
export function formatOf<const Format extends string>(path: string, kind: string, formats: readonly Format[]): Format {
  const extension = typeof path === "string" ? extname(path).slice(1).toLowerCase() : "";
  const format = formats.find((known) => known === extension);
  if (format) return format;
  const endings = formats.map((known) => `.${known}`).join(", ");
  throw new InputError(`Cannot save a ${kind} as ${show(path)}. End the file's name with one of ${endings}.`);
}
