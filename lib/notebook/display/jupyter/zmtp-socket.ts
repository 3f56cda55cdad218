import { Buffer } from "node:buffer";
import { setTimeout as sleep } from "node:timers/promises";

type SocketType = "DEALER" | "ROUTER" | "PUB" | "SUB";

const GREETING_BYTES = 64;
const RETRY_MILLISECONDS = 10;
const [MORE, LONG, COMMAND] = [1, 2, 4];

/**
 * The part of ZeroMQ's wire protocol (ZMTP 3.0, NULL security) that Jupyter needs, on loopback. npm's zeromq
 * hangs under Deno. Only Deno has a Jupyter kernel, so this module may use its API.
 */
export class ZmtpSocket {
  readonly #connection: Deno.TcpConn;
  #sending: Promise<void> = Promise.resolve();

  private constructor(connection: Deno.TcpConn) {
    this.#connection = connection;
  }

  /** Connects to a port. If nothing listens there yet, it tries again until `giveUp` says otherwise. */
  static async connect(port: number, type: SocketType, giveUp: () => boolean = () => false): Promise<ZmtpSocket> {
    while (true) {
      try {
        return await ZmtpSocket.open(await Deno.connect({ hostname: "127.0.0.1", port }), type);
      } catch (error) {
        if (giveUp() || !(error instanceof Deno.errors.ConnectionRefused)) throw error;
        await sleep(RETRY_MILLISECONDS);
      }
    }
  }

  /** Shakes hands on a connection. A SUB socket subscribes to everything. */
  static async open(connection: Deno.TcpConn, type: SocketType): Promise<ZmtpSocket> {
    connection.setNoDelay(true);
    const socket = new ZmtpSocket(connection);
    try {
      await socket.#write(greeting());
      await socket.#read(GREETING_BYTES);
      await socket.#write(frame(readyCommand(type), COMMAND));
      if (type === "SUB") await socket.send([Buffer.of(1)]);
      return socket;
    } catch (error) {
      socket.close();
      throw error;
    }
  }

  /** Sends one message. */
  send(parts: Buffer[]): Promise<void> {
    const bytes = Buffer.concat(parts.map((part, index) => frame(part, index < parts.length - 1 ? MORE : 0)));
    // A long message takes several writes, between which no other may come.
    return this.#sending = this.#sending.then(() => this.#write(bytes));
  }

  /** The parts of the next message. Rejects once the connection has closed. */
  async receive(): Promise<Buffer[]> {
    const parts: Buffer[] = [];
    while (true) {
      const [flags] = await this.#read(1);
      const length = flags & LONG ? Number((await this.#read(8)).readBigUInt64BE()) : (await this.#read(1))[0];
      const body = await this.#read(length);
      if (flags & COMMAND) continue;
      parts.push(body);
      if (!(flags & MORE)) return parts;
    }
  }

  /** The messages, until the connection closes. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer[]> {
    while (true) {
      const parts = await this.receive().catch((): undefined => undefined);
      if (!parts) return;
      yield parts;
    }
  }

  /** Closes the connection. */
  close(): void {
    this.#connection.close();
  }

  async #read(length: number): Promise<Buffer> {
    const bytes = Buffer.alloc(length);
    for (let filled = 0; filled < length;) {
      const count = await this.#connection.read(bytes.subarray(filled));
      if (count === null) throw new Error("The connection closed.");
      filled += count;
    }
    return bytes;
  }

  async #write(bytes: Buffer): Promise<void> {
    for (let sent = 0; sent < bytes.length;) sent += await this.#connection.write(bytes.subarray(sent));
  }
}

function greeting(): Buffer {
  const bytes = Buffer.alloc(GREETING_BYTES);
  bytes.write("\xff\0\0\0\0\0\0\0\0\x7f\x03\0NULL", "latin1"); // signature, version 3.0, security mechanism
  return bytes;
}

function readyCommand(type: string): Buffer {
  return Buffer.from(`\x05READY\x0bSocket-Type\0\0\0${String.fromCharCode(type.length)}${type}`, "latin1");
}

function frame(body: Buffer, flags: number): Buffer {
  if (body.length <= 0xff) return Buffer.concat([Buffer.of(flags, body.length), body]);
  const length = Buffer.alloc(8);
  length.writeBigUInt64BE(BigInt(body.length));
  return Buffer.concat([Buffer.of(flags | LONG), length, body]);
}
