import { digest } from "../plan/digest.ts";

/** What any file system takes of a name. */
export function legibleName(name: string): string {
  return name.toLowerCase().match(/[a-z0-9]+/g)?.join("-").slice(0, 40) ?? "name";
}

/** A legible name with a hash, which keeps apart names that differ only in case or punctuation. */
export function fileName(name: string): string {
  return `${legibleName(name)}-${digest(name).slice(0, 8)}`;
}
