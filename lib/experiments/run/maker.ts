import { readdirSync, readFileSync } from "node:fs";
import { cpus } from "node:os";
import process from "node:process";
import { KIT_FOLDER, VERSION } from "../../version.ts";
import { digest } from "../plan/digest.ts";
import type { Maker } from "./run.ts";

/** The kit, the runtime and the processor, as they are now. */
export function thisMaker(): Maker {
  const { deno, node } = process.versions;
  return {
    kit: `${VERSION}+${digest(codeUnder(KIT_FOLDER))}`,
    runtime: deno ? `Deno ${deno}` : `Node.js ${node}`,
    processor: maySeeProcessor() ? cpus()[0]?.model.trim() : undefined,
  };
}

/** Without `--allow-sys`, Deno would stop to ask. */
function maySeeProcessor(): boolean {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync(wanted: object): { state: string } } } };
  return !Deno || Deno.permissions.querySync({ name: "sys", kind: "cpus" }).state === "granted";
}

/**
 * The contents of every code file under a folder's URL, since the version alone would miss an edited checkout. No part
 * of the kit is exempt, so its layout does not matter. A kit that was loaded from the web has only its version.
 */
export function codeUnder(folder: string): Uint8Array[] {
  if (!folder.startsWith("file:")) return [];
  return readdirSync(new URL(folder), { withFileTypes: true })
    .filter(({ name }) => !name.startsWith("."))
    .sort((a, b) => a.name < b.name ? -1 : 1)
    .flatMap((entry) => {
      const url = folder + encodeURIComponent(entry.name);
      if (entry.isDirectory()) return codeUnder(`${url}/`);
      return /\.(ts|js|json|wasm)$/.test(url) ? [readFileSync(new URL(url))] : [];
    });
}
