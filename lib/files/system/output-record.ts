// The hidden file in which a folder says which of its files the kit wrote.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { lstat, readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

export const RECORD_NAME: string = ".permart-files.json";

/** By a file's name: what wrote it, and its checksum at that time. */
export type OutputRecord = Map<string, { owner: string; sha256: string }>;

/** The entries for files that are still in the folder. Without a readable record, no file counts as the kit's. */
export async function readRecord(folder: string): Promise<OutputRecord> {
  try {
    const { files } = JSON.parse(await readFile(join(folder, RECORD_NAME), "utf8"));
    const names = (await readdir(folder)).filter((name) => typeof files[name]?.sha256 === "string");
    return new Map(names.map((name) => [name, files[name]]));
  } catch {
    return new Map();
  }
}

/** The record as its file holds it. The same files always give the same text. */
export function recordText(record: OutputRecord): string {
  const files = Object.fromEntries([...record].sort(([a], [b]) => a < b ? -1 : 1));
  return `${JSON.stringify({ format: 1, files }, undefined, 2)}\n`;
}

/** A plain file's checksum. A link has none, since the kit never writes one. */
export async function checksumOf(path: string): Promise<string | undefined> {
  if (!(await lstat(path).catch((): undefined => undefined))?.isFile()) return undefined;
  const hash = createHash("sha256");
  for await (const block of createReadStream(path)) hash.update(block);
  return hash.digest("hex");
}
