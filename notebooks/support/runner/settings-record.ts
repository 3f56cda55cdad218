import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as z from "zod";
import { InputError } from "../../../lib/core/input-error.ts";
import { writeFileAtomic } from "../../../lib/files/system/write-file.ts";

// The file is kept beside the notebooks, because users may delete figures/ to check that it is made again.
const FILE = fileURLToPath(new URL("../../settings.json", import.meta.url));
const RECORD = z.record(z.string(), z.record(z.string(), z.unknown()));

/** The names of the settings that differ from those on record for a notebook, or nothing if it has none on record. */
export function changedSettings(notebook: string, settings: object): string[] | undefined {
  const entry = readRecord().get(notebook);
  if (!entry) return undefined;
  const [recorded, given] = [entry, settings].map((values) => new Map(Object.entries(values)));
  const names = new Set([...given.keys(), ...recorded.keys()]);
  return [...names].filter((name) =>
    JSON.stringify(recorded.get(name)) !== JSON.stringify(given.get(name), toComparable)
  );
}

/** Makes these the study's settings for a notebook. */
export async function recordSettings(notebook: string, settings: object): Promise<void> {
  const entries = [...readRecord().set(notebook, settings)].sort(([left], [right]) => left < right ? -1 : 1);
  const text = JSON.stringify(Object.fromEntries(entries), toComparable, 2);
  await writeFileAtomic(FILE, text + "\n");
}

function readRecord(): Map<string, object> {
  if (!existsSync(FILE)) return new Map();
  try {
    return new Map(Object.entries(RECORD.parse(JSON.parse(readFileSync(FILE, "utf8")))));
  } catch {
    throw new InputError(`Cannot read ${FILE}. Restore it, or delete it and run "reproduce --all --record".`);
  }
}

// JSON would drop a function, and would not tell Infinity from NaN, or one Set from another.
function toComparable(_key: string, value: unknown): unknown {
  if (typeof value === "function") return { source: String(value) };
  if (typeof value === "bigint" || value instanceof RegExp) return { source: String(value) };
  if (typeof value === "number" && !Number.isFinite(value)) return { source: String(value) };
  if (value instanceof Map || value instanceof Set) return { [value.constructor.name]: [...value] };
  return value;
}
