import { join } from "node:path";

/** Where a kernel runs. */
export interface KernelOptions {
  /** Its working folder, against which cells resolve relative paths and find deno.json. */
  folder: string;
  /** Environment variables, in addition to the runner's own. */
  environment: Record<string, string>;
}

/** A running `deno jupyter --kernel`. Disposing of it kills it. */
export interface KernelProcess extends AsyncDisposable {
  /** The port that takes requests. */
  shellPort: number;
  /** The port that broadcasts output. */
  outputPort: number;
  /** Signs the requests. */
  key: string;
  /** Resolves when the process has ended, with a description of how it ended. */
  ended: Promise<string>;
}

const MAX_LOG_LENGTH = 2000;

/** Starts the kernel of the Deno that runs this program, on loopback. */
export async function spawnKernel({ folder, environment }: KernelOptions): Promise<KernelProcess> {
  const [shell_port, iopub_port, stdin_port, control_port, hb_port] = freePorts(5);
  const key = crypto.randomUUID();
  const scratch = await Deno.makeTempDir({ prefix: "permart-kernel-" });
  const file = join(scratch, "connection.json");
  const ports = { shell_port, iopub_port, stdin_port, control_port, hb_port };
  const connection = { ip: "127.0.0.1", transport: "tcp", signature_scheme: "hmac-sha256", key, ...ports };
  await Deno.writeTextFile(file, JSON.stringify(connection));
  const child = new Deno.Command(Deno.execPath(), {
    args: ["jupyter", "--kernel", "--conn", file],
    cwd: folder,
    // Colour codes in the outputs would depend on who ran the notebook.
    env: { ...environment, NO_COLOR: "1", FORCE_COLOR: "" },
    stdin: "piped",
    stdout: "null",
    stderr: "piped",
  }).spawn();

  const ended = describeExit(child);

  async function dispose(): Promise<void> {
    try {
      child.kill("SIGKILL"); // a cell in a busy loop would never answer a shutdown request
    } catch { /* It has ended already. */ }
    await Promise.allSettled([child.stdin.close(), ended, Deno.remove(scratch, { recursive: true })]);
  }
  return { shellPort: shell_port, outputPort: iopub_port, key, ended, [Symbol.asyncDispose]: dispose };
}

async function describeExit(child: Deno.ChildProcess): Promise<string> {
  const reader = child.stderr.pipeThrough(new TextDecoderStream()).getReader();
  // A program that a cell started may hold the pipe open after the kernel has gone.
  child.status.then(() => Deno.unrefTimer(Number(setTimeout(() => reader.cancel(), 200))));
  let log = "";
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    log = (log + piece.value).slice(-MAX_LOG_LENGTH);
  }
  const { signal, code } = await child.status;
  const lastOutput = log.replace(/^Warning .*unstable.*\n/m, "");
  return `The kernel died (${signal ?? `exit status ${code}`}).\n${lastOutput}`.trimEnd();
}

/** Ports on loopback at which nothing listens. */
export function freePorts(count: number): number[] {
  const listeners = Array.from({ length: count }, () => Deno.listen({ hostname: "127.0.0.1", port: 0 }));
  const ports = listeners.map((listener) => listener.addr.port);
  for (const listener of listeners) listener.close();
  return ports;
}
