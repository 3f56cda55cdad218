// Runs an outside program in a process group of its own, so that whatever it starts can be ended with it.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";

/** What to start. */
export interface Launch {
  program: string;
  words: readonly string[];
  folder: string;
  /** The program is killed after this time. */
  seconds?: number;
  signal: AbortSignal;
  /** A longer line is cut to this many characters at its end. */
  maxLine: number;
  /** Takes each line of the output that is not blank, with the seconds since the start. */
  onLine(line: string, seconds: number): void;
}

/** How a program ended. */
export interface Ending {
  status: number | null;
  signal: string | null;
  timedOut: boolean;
  seconds: number;
  /** The end of its error output. */
  errors: string;
}

const MAX_ERROR_CHARACTERS = 1000;
/** How long to wait for the rest of the output, which a process that left the group could hold open for ever. */
const DRAIN_MILLISECONDS = 1000;
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** Runs a program without a shell. When this returns, no process of its group is left. */
export async function runProgram(
  { program, words, folder, seconds, signal, maxLine, onLine }: Launch,
): Promise<Ending> {
  signal.throwIfAborted();
  const guardian = startGuardian();
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  // Windows has no process groups, and there a detached program has no console, without which PowerShell runs no script.
  const detached = process.platform !== "win32";
  const child = spawn(program, words, { cwd: folder, detached, stdio: ["ignore", "pipe", "pipe"] });
  const closed = new Promise((resolve) => child.on("close", resolve));
  let [rest, errors, timedOut] = ["", "", false];
  child.stdout?.setEncoding("utf8").on("data", (text: string) => {
    const lines = (rest + text).split(/[\r\n]/);
    rest = lines.pop()!.slice(-maxLine);
    for (const line of lines) if (line.trim()) onLine(line.slice(-maxLine), elapsed());
  });
  child.stderr?.setEncoding("utf8").on("data", (text: string) => errors = (errors + text).slice(-MAX_ERROR_CHARACTERS));
  const kill = (): void => killGroup(child);
  const timer = setTimeout(
    () => (timedOut = true, kill()),
    Math.min(MAX_TIMER_MILLISECONDS, 1000 * (seconds ?? Infinity)),
  );
  signal.addEventListener("abort", kill);
  if (child.pid) guardian?.stdin?.write(`${child.pid}\n`);
  try {
    const [status, cause] = await once(child, "exit");
    const ending = { status, signal: cause, timedOut, seconds: elapsed() };
    kill();
    const drained = new AbortController();
    await Promise.race([closed, sleep(DRAIN_MILLISECONDS, undefined, drained).catch(() => {})]);
    drained.abort();
    if (rest.trim()) onLine(rest, ending.seconds);
    return { ...ending, errors: errors.trim() };
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", kill);
    for (const stream of [child.stdout, child.stderr]) stream?.destroy();
    if (child.pid) guardian?.stdin?.write(`${-child.pid}\n`);
  }
}

function killGroup(child: ChildProcess): void {
  try {
    if (process.platform === "win32") child.kill("SIGKILL");
    else if (child.pid) process.kill(-child.pid, "SIGKILL");
  } catch {
    // The group is empty already.
  }
}

/** Reads the numbers of groups that start (n) and end (−n). Its input closes when the kit is gone, even by SIGKILL. */
const GUARDIAN = `const groups = new Set(); let rest = "";
process.stdin.on("data", (text) => {
  const lines = (rest + text).split("\\n"); rest = lines.pop();
  for (const line of lines) line > 0 ? groups.add(Number(line)) : groups.delete(-line);
}).on("end", () => groups.forEach((group) => { try { process.kill(-group, "SIGKILL"); } catch {} }));`;

let guardian: ChildProcess | undefined;

function startGuardian(): ChildProcess | undefined {
  if (guardian || process.platform === "win32") return guardian;
  guardian = spawn(process.execPath, ["-e", GUARDIAN], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
  // Without a guardian, programs are still ended in every case but a killed kit.
  for (const emitter of [guardian, guardian.stdin]) emitter?.on("error", () => {});
  return guardian;
}

/** Ends the process that would kill the programs if the kit itself were killed. Call it when none is running. */
export async function dismissGuardian(): Promise<void> {
  const dismissed = guardian;
  guardian = undefined;
  if (!dismissed?.pid || dismissed.exitCode !== null || dismissed.signalCode !== null) return;
  dismissed.stdin?.end();
  await once(dismissed, "close");
}
