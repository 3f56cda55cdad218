// Keeps two different plans from running in one folder at the same time. Each process keeps rewriting a hidden file
// that names its plan. A file that has stopped changing is a killed process's, so no lock ever has to be removed by hand.
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { InputError } from "../../core/input-error.ts";

const PREFIX = ".running-";
const HEARTBEAT_MILLISECONDS = 1000;
/** A claim that is unchanged for this long has been abandoned. */
const ABANDONED_MILLISECONDS = 6000;

/**
 * Runs `work` once no other plan is running in `folder`, and throws if one is. Any number of processes may run the same
 * plan, which the digest `plan` identifies.
 */
export async function whileClaimed<Value>(folder: string, plan: string, work: () => Promise<Value>): Promise<Value> {
  const own = join(folder, `${PREFIX}${plan}-${crypto.randomUUID()}`);
  // A folder that takes no claim takes no run either, and the first run that is written reports that.
  const beat = (): Promise<void> => writeFile(own, crypto.randomUUID()).catch(() => {});
  const release = (): Promise<void> => rm(own, { force: true }).catch(() => {});
  await mkdir(folder, { recursive: true }).catch(() => {});
  while (true) {
    // Claiming before looking means that of two processes that start together, at least one sees the other.
    await beat();
    const rivals = (await readdir(folder).catch((): string[] => []))
      .filter((name) => name.startsWith(PREFIX) && !name.startsWith(PREFIX + plan));
    if (rivals.length === 0) break;
    await release();
    await waitOut(folder, rivals);
  }
  let beating = Promise.resolve();
  const heartbeat = setInterval(() => beating = beating.then(beat), HEARTBEAT_MILLISECONDS);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
    await beating.then(release);
  }
}

/** Returns when the claims are gone or abandoned, and throws if one is alive. */
async function waitOut(folder: string, claims: readonly string[]): Promise<void> {
  const paths = claims.map((name) => join(folder, name));
  const look = (): Promise<string[]> => Promise.all(paths.map((path) => readFile(path, "utf8").catch(() => "")));
  const [first, started] = [await look(), performance.now()];
  while (performance.now() - started < ABANDONED_MILLISECONDS) {
    // The random pause decides between two processes that have both stepped back.
    await setTimeout(20 + 200 * Math.random());
    const now = await look();
    if (now.some((beat, index) => beat !== "" && beat !== first[index])) throw otherPlanError(folder);
    if (now.every((beat) => beat === "")) break;
  }
  for (const path of paths) await rm(path, { force: true }).catch(() => Promise.reject(otherPlanError(folder)));
}

/** The error for a plan that meets another in its folder. */
export function otherPlanError(folder: string): InputError {
  return new InputError(`Another plan is being run in ${folder}. Wait for it to end, or write to another folder.`);
}
