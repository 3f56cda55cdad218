// A worker that hears the stop button while the kernel's own thread is busy. See ../stop-button.ts.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { parentPort, workerData } from "node:worker_threads";
import { encodeRequest } from "./messages.ts";
import { HEARD, PRESSED, UNDER_WAY } from "./presses.ts";
import { ZmtpSocket } from "./zmtp-socket.ts";

/** What this worker tells the kernel's thread. */
export type News = "started" | "pressed" | "forced";

/** How long the kernel's thread gets to stop by itself. */
const GRACE_MILLISECONDS = 1500;

const shared: Int32Array = workerData;

// A signal's listener does not keep a worker alive, but this does.
parentPort!.on("message", () => {});

Deno.addSignalListener("SIGINT", async () => {
  const press = Atomics.add(shared, PRESSED, 1) + 1;
  parentPort!.postMessage("pressed");
  await setTimeout(GRACE_MILLISECONDS);
  // A search in a long step would lose its best solution, so only a second press forces it.
  const unheard = press - Atomics.load(shared, HEARD);
  if (unheard < (Atomics.load(shared, UNDER_WAY) > 0 ? 2 : 1)) return;
  await requestInterrupt();
  parentPort!.postMessage("forced");
});
parentPort!.postMessage("started");

/** Sends the kernel Jupyter's interrupt message, which makes it end whatever JavaScript is running. */
async function requestInterrupt(): Promise<void> {
  const { control_port: port, key } = JSON.parse(readFileSync(connectionFile(), "utf8"));
  const socket = await ZmtpSocket.connect(port, "DEALER");
  await socket.send(encodeRequest("interrupt_request", { content: {}, key }));
  await socket.receive();
  socket.close();
}

/** Only the kernel's command line names this file, and Deno does not pass that on. */
function connectionFile(): string {
  const command = existsSync("/proc/self/cmdline")
    ? readFileSync("/proc/self/cmdline", "utf8").replaceAll("\0", " ")
    : execFileSync("ps", ["-ww", "-o", "args=", "-p", String(process.pid)], { encoding: "utf8" });
  return /--conn[ =](.*?\.json)/.exec(command)![1];
}
