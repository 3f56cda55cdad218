import { mkdir, mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileError } from "../../../lib/files/system/file-error.ts";

/**
 * Creates a folder that did not exist, so that nothing in it can be replaced, and returns its path. If `path` is taken,
 * it gets a number: `plan-2`, `plan-3` and so on. Without a path, the folder is a temporary one.
 */
export async function newFolder(path?: string): Promise<string> {
  if (path === undefined) return await mkdtemp(join(tmpdir(), "permart-"));
  const wanted = resolve(path);
  const refuse = (error: unknown): never => {
    throw fileError(error, `Cannot create ${path}`);
  };
  await mkdir(dirname(wanted), { recursive: true }).catch(refuse);
  for (let number = 1;; number++) {
    const folder = number === 1 ? wanted : `${wanted}-${number}`;
    if (await mkdir(folder).then(() => true, (error) => error.code === "EEXIST" ? false : refuse(error))) {
      console.log(`The files go to ${folder}`);
      return folder;
    }
  }
}
