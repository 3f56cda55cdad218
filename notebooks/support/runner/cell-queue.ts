import type { Buffer } from "node:buffer";
import { setTimeout as sleep } from "node:timers/promises";
import { decodeMessage, withContent } from "../../../lib/notebook/display/jupyter/messages.ts";
import type { ZmtpSocket } from "../../../lib/notebook/display/jupyter/zmtp-socket.ts";
import { FLUSH } from "./flush.ts";
import type { OutputRelay } from "./output-relay.ts";

/** What a queue stands between. */
export interface QueueOptions {
  /** The front end. */
  client: ZmtpSocket;
  /** The kernel's port for requests. */
  shell: ZmtpSocket;
  /** Where the output of the cells passes. */
  relay: OutputRelay;
  /** Signs the messages. */
  key: string;
  /** How often the stop button has been pressed. */
  presses: () => number;
}

/** A cell can fail before the other requests of its Run All have arrived. They come closer together than this. */
const BURST_MILLISECONDS = 200;

/**
 * Makes Run All end at the first error or stop. JupyterLab sends all cells at once, and leaves it to the kernel to drop
 * the rest, which Deno's does not do. So this hands the kernel one cell at a time, and passes all other messages through.
 */
export class CellQueue {
  readonly #options: QueueOptions;
  #received = 0;
  /** The cells up to this number were sent before the client knew of an error or a stop. */
  #skipUpTo = 0;
  #onReply?: (reply: Buffer[]) => void;

  constructor(options: QueueOptions) {
    this.#options = options;
  }

  /** Serves the client until it has left, and its cells have run. */
  async serve(): Promise<void> {
    const { client, shell } = this.#options;
    const replies = this.#forwardReplies();
    let queue = Promise.resolve();
    for await (const request of client) {
      if (decodeMessage(request).type === "execute_request") {
        const number = ++this.#received;
        queue = queue.then(() => number <= this.#skipUpTo ? this.#skip(request) : this.#run(request));
      } else await shell.send(request);
    }
    await queue;
    client.close();
    shell.close();
    await replies;
  }

  async #forwardReplies(): Promise<void> {
    for await (const reply of this.#options.shell) {
      if (decodeMessage(reply).type === "execute_reply") this.#onReply?.(reply);
      else await this.#answer(reply);
    }
  }

  async #run(request: Buffer[]): Promise<void> {
    const { presses } = this.#options;
    const before = presses();
    const reply = await this.#execute(request);
    const failed = decodeMessage(reply).content.status === "error" &&
      decodeMessage(request).content.stop_on_error !== false;
    if (failed || presses() > before) {
      do {
        this.#skipUpTo = this.#received;
        await sleep(BURST_MILLISECONDS);
      } while (this.#skipUpTo < this.#received);
    }
    await this.#answer(reply);
  }

  // The client also waits for the kernel to broadcast that it is idle, so the kernel gets an empty cell.
  async #skip(request: Buffer[]): Promise<void> {
    const { key } = this.#options;
    const reply = await this.#execute(withContent(request, { content: { code: "", silent: true }, key }));
    await this.#answer(withContent(reply, { content: { status: "aborted" }, key }));
  }

  /** The kernel files output under the latest request, so the next cell must wait for all of this one's. */
  async #execute(request: Buffer[]): Promise<Buffer[]> {
    const { relay, key } = this.#options;
    const { id } = decodeMessage(request);
    const output = relay.outputOf(id);
    const reply = await this.#send(request);
    const flush = await this.#send(withContent(request, { content: { code: FLUSH, silent: true }, key }));
    if (decodeMessage(flush).content.status !== "ok") relay.giveUp(id);
    await output;
    return reply;
  }

  #send(request: Buffer[]): Promise<Buffer[]> {
    return new Promise((resolve) => {
      this.#onReply = resolve;
      // If this fails, the kernel has died, and this process is about to end with it.
      this.#options.shell.send(request).catch(() => {});
    });
  }

  // Cells go on running after their browser tab has been closed.
  async #answer(reply: Buffer[]): Promise<void> {
    await this.#options.client.send(reply).catch(() => {});
  }
}
