// The kernel that `deno task lab` registers. It is Deno's, with a queue before its requests and a relay behind its output.
// Jupyter passes the connection file, and sends its signals to both processes.
import { ZmtpSocket } from "../../../lib/notebook/display/jupyter/zmtp-socket.ts";
import { CellQueue } from "./cell-queue.ts";
import { untilSubscribed } from "./flush.ts";
import { freePorts } from "./kernel-process.ts";
import { OutputRelay } from "./output-relay.ts";

const connection = JSON.parse(await Deno.readTextFile(Deno.args[0]));
const [clients, subscribers] = [connection.shell_port, connection.iopub_port]
  .map((port) => Deno.listen({ hostname: connection.ip, port }));
const [shell_port, iopub_port] = freePorts(2);
const innerFile = await Deno.makeTempFile({ prefix: "permart-kernel-", suffix: ".json" });
await Deno.writeTextFile(innerFile, JSON.stringify({ ...connection, shell_port, iopub_port }));

const kernel = new Deno.Command(Deno.execPath(), { args: ["jupyter", "--kernel", "--conn", innerFile] }).spawn();
kernel.status.then(({ code }) => Deno.remove(innerFile).finally(() => Deno.exit(code)));

let presses = 0;
Deno.addSignalListener("SIGINT", () => presses++);
Deno.addSignalListener("SIGTERM", () => kernel.kill("SIGTERM"));

const relay = new OutputRelay();
const output = await ZmtpSocket.connect(iopub_port, "SUB");
const probe = await ZmtpSocket.connect(shell_port, "DEALER");
await untilSubscribed({ shell: probe, output, key: connection.key });
probe.close();
relay.forward(output);

async function serve(peer: Deno.TcpConn): Promise<void> {
  const client = await ZmtpSocket.open(peer, "ROUTER");
  const shell = await ZmtpSocket.connect(shell_port, "DEALER");
  await new CellQueue({ client, shell, relay, key: connection.key, presses: () => presses }).serve();
}

// A client that leaves during the handshake must not end the kernel.
async function accept(listener: Deno.TcpListener, handle: (peer: Deno.TcpConn) => Promise<void>): Promise<void> {
  for await (const peer of listener) handle(peer).catch(() => {});
}

await Promise.all([
  accept(clients, serve),
  accept(subscribers, async (peer) => await relay.subscribe(await ZmtpSocket.open(peer, "PUB"))),
]);
