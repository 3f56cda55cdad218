import { isAbsolute, resolve } from "node:path";
import { InputError } from "../../core/input-error.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large for this disk",
  EBUSY: "another program has it open",
  EISDIR: "it is a folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EEXIST: "part of the path is a file, not a folder",
  ENOENT: "there is no such file or folder",
  ENAMETOOLONG: "the name is too long",
  ELOOP: "its symbolic links form a loop",
};

/** For a relative path that was not found, a sentence to append. A notebook starts in its own folder, which surprises. */
export function whereLooked(path: string): string {
  return isAbsolute(path) ? "" : ` It was looked for in ${resolve()}.`;
}

/** Turns a file system error into an `InputError` that starts with `attempt`. Other errors are returned unchanged. */
export function fileError(error: unknown, attempt: string): unknown {
  const code = (error as { code?: unknown } | null)?.code;
  if (typeof code !== "string" || !/^E[A-Z]+$/.test(code)) return error;
  const cause = CAUSES[code] ?? `the system reports ${code}`;
  const { path = "/" } = error as NodeJS.ErrnoException;
  return new InputError(`${attempt}: ${cause}.${code === "ENOENT" ? whereLooked(path) : ""}`, { cause: error });
}
