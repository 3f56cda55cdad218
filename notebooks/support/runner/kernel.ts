import { setTimeout as sleep } from "node:timers/promises";
import { FLUSH, isFlushed, untilSubscribed } from "./flush.ts";
import { type KernelOptions, type KernelProcess, spawnKernel } from "./kernel-process.ts";
import { decodeMessage, encodeRequest, type Message } from "../../../lib/notebook/display/jupyter/messages.ts";
import { ZmtpSocket } from "../../../lib/notebook/display/jupyter/zmtp-socket.ts";

/** The kernel died or did not answer, or its code threw. */
export class KernelError extends Error {}

/** How long to wait for the kernel. */
export interface WaitLimits {
  /** Seconds for one cell, or for the start. */
  timeout: number;
  /** Ends the wait at once, with the signal's reason. */
  signal?: AbortSignal;
}

const START_ATTEMPTS = 5;

// The kernel swallows errors that no cell awaits. Also, if the runner is killed, the kernel's input closes and it exits.
const PREAMBLE = `for (const type of ["unhandledrejection", "error"]) {
  addEventListener(type, (event) => {
    event.preventDefault();
    const traceback = ["An error that nothing awaited:", Deno.inspect(event.reason ?? event.error)];
    Deno.jupyter.broadcast("error", { ename: "Error", evalue: "", traceback });
  });
}
void Deno.stdin.read(new Uint8Array(1)).then(() => Deno.exit(1));`;

/** A session with Deno's Jupyter kernel. Hold it with `await using`, so that no kernel is left behind. */
export class Kernel {
  readonly #process: KernelProcess;
  readonly #limits: WaitLimits;
  #shell?: ZmtpSocket;
  #output?: ZmtpSocket;
  #disposed = false;

  private constructor(process: KernelProcess, limits: WaitLimits) {
    this.#process = process;
    this.#limits = limits;
  }

  /** Starts a kernel, and waits until it is ready. */
  static async start(options: KernelOptions & WaitLimits): Promise<Kernel> {
    for (let attempt = 1;; attempt++) {
      const kernel = new Kernel(await spawnKernel(options), options);
      try {
        await kernel.#supervise(kernel.#connect());
        await kernel.execute(PREAMBLE);
        return kernel;
      } catch (error) {
        await kernel[Symbol.asyncDispose]();
        // Another program can take a port after we found it free and before the kernel binds it.
        if (attempt === START_ATTEMPTS || !String(error).includes("AddrInUse")) throw error;
      }
    }
  }

  /** Runs code, and passes on each message that it causes. Any error that it causes is thrown as a `KernelError`. */
  async execute(code: string, onMessage?: (message: Message) => void): Promise<void> {
    // Both are read to their ends before an error is thrown, so that the kernel can be used again.
    const both = Promise.all([this.#run(code), this.#forwardOutput(onMessage)]);
    await this.#supervise(
      both.then(([failed, shown]) => failed ?? shown).then((one) => one && Promise.reject(thrownIn(one))),
    );
  }

  /** Kills the kernel. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.#disposed = true;
    await this.#process[Symbol.asyncDispose]();
    this.#shell?.close();
    this.#output?.close();
  }

  async #connect(): Promise<void> {
    this.#shell = await ZmtpSocket.connect(this.#process.shellPort, "DEALER", () => this.#disposed);
    this.#output = await ZmtpSocket.connect(this.#process.outputPort, "SUB", () => this.#disposed);
    await untilSubscribed({ shell: this.#shell, output: this.#output, key: this.#process.key });
  }

  async #request(type: string, content: object): Promise<Message> {
    await this.#shell!.send(encodeRequest(type, { content, key: this.#process.key }));
    return decodeMessage(await this.#shell!.receive());
  }

  /** Returns the reply if it reports an error. */
  async #run(code: string): Promise<Message | undefined> {
    const defaults = { store_history: false, user_expressions: {}, allow_stdin: false };
    const reply = await this.#request("execute_request", { ...defaults, code, silent: false });
    await this.#request("execute_request", { ...defaults, code: FLUSH, silent: true });
    return reply.content.status === "ok" ? undefined : reply;
  }

  /** Returns the first error. One in a display method shows only here: the cell's reply says "ok". */
  async #forwardOutput(onMessage?: (message: Message) => void): Promise<Message | undefined> {
    let error: Message | undefined;
    while (true) {
      const message = decodeMessage(await this.#output!.receive());
      if (isFlushed(message)) return error;
      if (message.type === "error") error ??= message;
      else onMessage?.(message);
    }
  }

  async #supervise(work: Promise<unknown>): Promise<void> {
    const { timeout, signal } = this.#limits;
    const { promise, resolve, reject } = Promise.withResolvers<unknown>();
    const abort = (): void => reject(signal?.reason);
    const timer = setTimeout(() => reject(new KernelError(`No answer within ${timeout} s.`)), timeout * 1000);
    signal?.addEventListener("abort", abort);
    if (signal?.aborted) abort();
    this.#process.ended.then((reason) => reject(new KernelError(reason)));
    // A broken connection means that the kernel is dying, and its exit status and log explain more.
    work.then(resolve, (error) => error instanceof KernelError ? reject(error) : sleep(500).then(() => reject(error)));
    try {
      await promise;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    }
  }
}

function thrownIn({ content: { traceback = [], evalue = "" } }: Message): KernelError {
  // Code that does not parse gets only these two words from the kernel.
  const fallback = evalue === "Execution failed" ? "The kernel cannot run this code. Is it valid TypeScript?" : evalue;
  return new KernelError(traceback.join("\n") || fallback);
}
