import { extname } from "node:path";
import { InputError, show } from "../core/input-error.ts";

/** The one of `formats` that a path's extension names. `kind` says what is being saved. */
export function formatOf<const Format extends string>(path: string, kind: string, formats: readonly Format[]): Format {
  const extension = typeof path === "string" ? extname(path).slice(1).toLowerCase() : "";
  const format = formats.find((known) => known === extension);
  if (format) return format;
  const endings = formats.map((known) => `.${known}`).join(", ");
  throw new InputError(`Cannot save a ${kind} as ${show(path)}. End the file's name with one of ${endings}.`);
}
