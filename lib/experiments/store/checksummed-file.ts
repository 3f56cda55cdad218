import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { InputError, show } from "../../core/input-error.ts";
import { fileError } from "../../io/file-error.ts";
import { writeFileAtomic } from "../../io/write-file.ts";

/** The version of everything that a store holds. */
const FORMAT = 1;

function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Writes `content` as JSON, with the format's version and a checksum. Writers may race: one of them wins whole. */
export async function writeChecksummed(path: string, content: object): Promise<void> {
  const text = JSON.stringify(content);
  await writeFileAtomic(path, `{"format":${FORMAT},"sha256":"${sha256(text)}","content":${text}}\n`);
}

/** What `writeChecksummed` wrote, or why it is not there. */
export function readChecksummed<Content extends object>(path: string): Content | "absent" | "damaged" {
  let sealed: { format?: unknown; sha256?: unknown; content?: Content } | null;
  try {
    sealed = JSON.parse(readFileSync(path, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError) return "damaged";
    if ((error as { code?: string }).code === "ENOENT") return "absent";
    throw fileError(error, `Cannot read ${path}`);
  }
  if (typeof sealed?.format === "number" && sealed.format !== FORMAT) {
    throw new InputError(
      `${path} is stored in format ${show(sealed.format)}, and this version of permart reads format ${FORMAT}. ` +
        "Use the version that wrote it, or another folder.",
    );
  }
  return sealed?.content && sealed.sha256 === sha256(JSON.stringify(sealed.content)) ? sealed.content : "damaged";
}
