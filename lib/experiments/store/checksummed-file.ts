import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { fileError } from "../../files/system/file-error.ts";
import { writeFileAtomic } from "../../files/system/write-file.ts";

/** The version of the format of an experiment's files. */
const FORMAT = 1;
const CONTENT_KEY = '"content":';

function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Writes `content` as JSON, with the format's version and a checksum. If writers race, one complete file remains. */
export async function writeChecksummed(path: string, content: object): Promise<void> {
  const text = JSON.stringify(content);
  await writeFileAtomic(path, `{"format":${FORMAT},"sha256":"${sha256(text)}",${CONTENT_KEY}${text}}\n`);
}

/** Why a file cannot be used. One of an unknown format may come from a later release, and must be left as it is. */
export type Unusable = "absent" | "damaged" | "unknown format";

/** Reads a file that `writeChecksummed` wrote, or says why it cannot be used. */
export function readChecksummed<Content extends object>(path: string): Content | Unusable {
  let text: string;
  let file: { format?: unknown; sha256?: unknown; content?: Content } | null;
  try {
    file = JSON.parse(text = readFileSync(path, "utf8"));
  } catch (error) {
    if (error instanceof SyntaxError) return "damaged";
    if ((error as { code?: string }).code === "ENOENT") return "absent";
    throw fileError(error, `Cannot read ${path}`);
  }
  if (typeof file?.format === "number" && file.format !== FORMAT) return "unknown format";
  if (!file?.content) return "damaged";
  // The content is nearly always as it was written, so it need not be turned into text again.
  const written = text.slice(text.indexOf(CONTENT_KEY) + CONTENT_KEY.length, -2);
  return file.sha256 === sha256(written) || file.sha256 === sha256(JSON.stringify(file.content))
    ? file.content
    : "damaged";
}
