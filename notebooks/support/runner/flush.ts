// Deno's kernel reports idle before it has sent all of a cell's output, and a display cannot wait for that: sending one
// gives no receipt. But a marker that is sent after the cell arrives after its output.
import { setTimeout as sleep } from "node:timers/promises";
import { encodeRequest, type Message } from "../../../lib/notebook/display/jupyter/messages.ts";
import type { ZmtpSocket } from "../../../lib/notebook/display/jupyter/zmtp-socket.ts";

const MARKER = "application/vnd.permart.flushed";
const RETRY_MILLISECONDS = 10;

/** The code that sends the marker. Its timer gives an unhandled rejection time to be reported first. */
export const FLUSH: string = `await new Promise((resolve) => setTimeout(resolve));
await Deno.jupyter.broadcast("display_data", { data: { "${MARKER}": "" }, metadata: {} });`;

/** Whether all earlier output has arrived with this message. */
export function isFlushed({ content }: Message): boolean {
  return MARKER in (content.data ?? {});
}

/** Output is lost until the subscription is active, so this repeats a request until some output arrives. */
export async function untilSubscribed(
  { shell, output, key }: { shell: ZmtpSocket; output: ZmtpSocket; key: string },
): Promise<void> {
  const heard = output.receive().then(() => true, () => true);
  do {
    await shell.send(encodeRequest("kernel_info_request", { content: {}, key }));
    await shell.receive();
  } while (!await Promise.race([heard, sleep(RETRY_MILLISECONDS)]));
}
