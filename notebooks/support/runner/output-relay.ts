import type { Buffer } from "node:buffer";
import { decodeMessage } from "../../../lib/notebook/display/jupyter/messages.ts";
import type { ZmtpSocket } from "../../../lib/notebook/display/jupyter/zmtp-socket.ts";
import { FLUSH, isFlushed } from "./flush.ts";

/** Passes the kernel's output on to the front ends, but holds back a cell's "idle" until the cell's output is complete. */
export class OutputRelay {
  readonly #subscribers = new Set<ZmtpSocket>();
  /** Who waits for each cell, by the id of its request. */
  readonly #waiting = new Map<string, { idle?: Buffer[]; flushed: boolean; resolve: () => void }>();

  /** Serves a front end until it has left. */
  async subscribe(socket: ZmtpSocket): Promise<void> {
    this.#subscribers.add(socket);
    for await (const _subscription of socket);
    this.#subscribers.delete(socket);
    socket.close();
  }

  /** Call it before a cell is sent. It resolves when the cell's output has been passed on, up to the marker of `FLUSH`. */
  outputOf(id: string): Promise<void> {
    return new Promise((resolve) => this.#waiting.set(id, { flushed: false, resolve }));
  }

  /** Ends the wait for a cell whose marker will not come. */
  giveUp(id: string): void {
    const cell = this.#waiting.get(id);
    if (cell) this.#release(id, Object.assign(cell, { flushed: true }));
  }

  /** Passes on all that the kernel publishes. */
  async forward(kernel: ZmtpSocket): Promise<void> {
    let lastCell: string | undefined;
    for await (const parts of kernel) {
      const message = decodeMessage(parts);
      const { parent = "", content: { execution_state: state, code } } = message;
      const cell = this.#waiting.get(parent);
      if (cell) lastCell = parent;
      if (cell && state === "idle") cell.idle = parts;
      else if (cell && isFlushed(message)) cell.flushed = true;
      // The marker's request has the cell's id, and the front end is to see nothing of it.
      else if (code !== FLUSH && !(state && parent === lastCell && (!cell || cell.idle))) this.#publish(parts);
      if (cell) this.#release(parent, cell);
    }
  }

  #release(id: string, { idle, flushed, resolve }: { idle?: Buffer[]; flushed: boolean; resolve: () => void }): void {
    if (!idle || !flushed) return;
    this.#waiting.delete(id);
    this.#publish(idle);
    resolve();
  }

  #publish(parts: Buffer[]): void {
    for (const socket of this.#subscribers) socket.send(parts).catch(() => {});
  }
}
