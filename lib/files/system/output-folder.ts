// Writes the files of one call into a folder, together, and without losing anything that a user has there.
import { existsSync, lstatSync } from "node:fs";
import { readdir, realpath, rename, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { InputError } from "../../core/input-error.ts";
import { fileError } from "./file-error.ts";
import { checksumOf, type OutputRecord, readRecord, RECORD_NAME, recordText } from "./output-record.ts";
import { Staging } from "./staging.ts";

const MAX_NAMED = 8;

/** How to write into a folder that is in use. */
export interface ForceOptions {
  /**
   * Whether to replace files that the kit did not write, or that were edited since. Such a file is moved to the
   * subfolder `earlier-1` if nothing takes its place. Default: false, and the call is refused.
   */
  force?: boolean;
}

/** A set of files whose names the kit chooses. */
export interface Output extends ForceOptions {
  folder: string;
  /**
   * What writes them, as in "written by …". A call replaces the unedited files of the same owner's earlier call.
   * Without an owner no record is kept, so that no later call replaces these files.
   */
  owner?: string;
  /** The files that the call may write. */
  names: readonly string[];
  /** Whether a file is one that only some calls write. It finds the rest of an earlier set that has no record. */
  optional?: (name: string) => boolean;
  /** Paths that are never replaced, even by force. */
  inputs?: readonly string[];
  /** Whether the content is costly to make again. If it cannot be put in its place, it then goes into a subfolder. */
  costly?: boolean;
}

/** Creates the folder, and throws if the files could not be written there. Call it before long work. */
export async function checkOutput(output: Output): Promise<void> {
  await withStaging(output, () => survey(output, new Map()));
}

/**
 * Lets `fill` write files into an empty folder, and then moves them all into the output's folder, in place of the
 * earlier call's. After any failure that folder has its old files. Returns a sentence if files were set aside.
 */
export async function writeOutput(output: Output, fill: (folder: string) => Promise<void>): Promise<string[]> {
  return await withStaging(output, async (staging) => {
    try {
      await fill(staging.fresh);
      return await commit(output, staging);
    } catch (thrown) {
      const error = fileError(thrown, `Cannot write into ${output.folder}`);
      const note = output.costly ? await rescue(staging, output.folder) : "";
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.message.replaceAll(staging.fresh, join(output.folder, ".")) + note, { cause: error });
    }
  });
}

/** Throws if writing any of `outputs` would replace one of `inputs`, even through a link. */
export async function protectInputs(outputs: readonly string[], inputs: readonly string[]): Promise<void> {
  const real = (path: string): Promise<string> => realpath(path).catch(() => resolve(path));
  const protectedPaths = new Set(await Promise.all(inputs.map(real)));
  for (const output of outputs) {
    if (protectedPaths.has(await real(output))) {
      throw new InputError(`--out would overwrite the input ${output}. Choose another folder.`);
    }
  }
}

/** Keeps what was written in a subfolder of its own, and returns a line that says so. */
async function rescue(staging: Staging, folder: string): Promise<string> {
  const refuge = unusedPath(folder, "new");
  try {
    if (staging.names().length === 0) return "";
    await rename(staging.fresh, refuge);
    return `\nWhat this call has written is in ${refuge}.`;
  } catch {
    return "";
  }
}

async function withStaging<Result>({ folder }: Output, use: (staging: Staging) => Promise<Result>): Promise<Result> {
  if (/\.(xls[xm]?|ods|csv|tsv|txt|json|md|html|png|svg|pdf|lp|zip)$/i.test(folder) && !existsSync(folder)) {
    const stem = folder.replace(/\.\w+$/, "");
    throw new InputError(
      `${folder} is a file's name, but --out takes a folder, into which several files go. Give ${stem}.`,
    );
  }
  let staging: Staging | undefined;
  try {
    return await use(staging = new Staging(folder));
  } catch (error) {
    throw fileError(error, `Cannot write into ${folder}`);
  } finally {
    staging?.close();
  }
}

async function commit(output: Output, staging: Staging): Promise<string[]> {
  const { folder, owner } = output;
  const fresh = new Map<string, string | undefined>();
  for (const name of staging.names()) fresh.set(name, await checksumOf(join(staging.fresh, name)));
  const { record, outgoing, guarded } = await survey(output, fresh);
  for (const name of outgoing) record.delete(name);
  for (const [name, sha256] of fresh) if (owner && sha256) record.set(name, { owner, sha256 });

  const aside = guarded.filter((name) => !fresh.has(name));
  const earlier = unusedPath(folder, "earlier");
  const hasRecord = existsSync(join(folder, RECORD_NAME));
  const newRecord = `${staging.fresh}.json`;
  if (record.size > 0) await writeFile(newRecord, recordText(record), { flush: true });
  // All old files leave before a new one arrives, so not even a power cut leaves a mixture.
  const moves: [string, string][] = [];
  for (const name of hasRecord ? [...outgoing, RECORD_NAME] : outgoing) {
    moves.push([join(folder, name), join(aside.includes(name) ? earlier : staging.old, name)]);
  }
  if (record.size > 0) moves.push([newRecord, join(folder, RECORD_NAME)]);
  for (const name of fresh.keys()) moves.push([join(staging.fresh, name), join(folder, name)]);
  await staging.move(moves);
  return aside.map((name) => `${join(folder, name)} does not belong to the new files, and was moved to ${earlier}.`);
}

interface Survey {
  record: OutputRecord;
  /** The files that make way for the new ones. */
  outgoing: string[];
  /** Those of them that only force allows to touch. */
  guarded: string[];
}

/** Finds the files that must make way, and throws if one may not. `fresh` has the new files' checksums, once known. */
async function survey(output: Output, fresh: ReadonlyMap<string, string | undefined>): Promise<Survey> {
  const { folder, owner, optional, inputs = [], force } = output;
  const record = await readRecord(folder);
  const entryOf = (name: string): ReturnType<typeof lstatSync> =>
    lstatSync(join(folder, name), { throwIfNoEntry: false });
  const taken = [...new Set([...output.names, ...fresh.keys()])].filter(entryOf);
  const blocked = taken.find((name) => entryOf(name)!.isDirectory());
  if (blocked) throw new InputError(`Cannot write ${join(folder, blocked)}: it is a folder.`);

  // A set of files goes as a whole. Those without a record count as one set, whose owner is undefined.
  const owners = new Set(taken.map((name) => record.get(name)?.owner));
  if (owner) owners.add(owner);
  const rest = (await readdir(folder)).filter((name) =>
    owners.has(record.get(name)?.owner) && (record.has(name) || optional?.(name)) && !entryOf(name)?.isDirectory()
  );
  const outgoing = [...new Set([...taken, ...rest.sort()])];
  await protectInputs(outgoing.map((name) => join(folder, name)), inputs);

  const reasons = new Map<string, string>();
  for (const name of outgoing) {
    const [sha256, recorded] = [await checksumOf(join(folder, name)), record.get(name)];
    if (sha256 && sha256 === fresh.get(name)) continue;
    if (!recorded) reasons.set(name, owner ? "is not on record as written by permart" : "exists");
    else if (recorded.sha256 !== sha256) reasons.set(name, "was changed after permart wrote it");
    else if (recorded.owner !== owner) reasons.set(name, `was written by ${recorded.owner}`);
  }
  if (reasons.size > 0 && !force) throw refusal(folder, reasons);
  return { record, outgoing, guarded: [...reasons.keys()] };
}

function refusal(folder: string, reasons: ReadonlyMap<string, string>): InputError {
  const lines = [...reasons].slice(0, MAX_NAMED).map(([name, reason]) => `${join(folder, name)} ${reason}.`);
  if (reasons.size > MAX_NAMED) lines.push(`… and ${reasons.size - MAX_NAMED} more.`);
  const them = reasons.size > 1 ? "them" : "it";
  const remedy =
    `Choose another folder, move ${them} away, or add --force (the option force: true) to replace ${them}.`;
  return new InputError([...lines, remedy].join("\n"));
}

function unusedPath(folder: string, stem: string): string {
  let number = 1;
  while (existsSync(join(folder, `${stem}-${number}`))) number++;
  return join(folder, `${stem}-${number}`);
}
