// The kernel that `deno task lab` registers. It is Deno's, with a queue before the port that takes its requests.
// Jupyter passes the connection file, and sends its signals to both processes.
import { ZmtpSocket } from "../../../lib/notebook/display/jupyter/zmtp-socket.ts";
import { CellQueue } from "./cell-queue.ts";
import { freePorts } from "./kernel-process.ts";

const connection = JSON.parse(await Deno.readTextFile(Deno.args[0]));
const listener = Deno.listen({ hostname: connection.ip, port: connection.shell_port });
const [innerPort] = freePorts(1);
const innerFile = await Deno.makeTempFile({ prefix: "permart-kernel-", suffix: ".json" });
await Deno.writeTextFile(innerFile, JSON.stringify({ ...connection, shell_port: innerPort }));

const kernel = new Deno.Command(Deno.execPath(), { args: ["jupyter", "--kernel", "--conn", innerFile] }).spawn();
kernel.status.then(({ code }) => Deno.remove(innerFile).finally(() => Deno.exit(code)));

let presses = 0;
Deno.addSignalListener("SIGINT", () => presses++);
Deno.addSignalListener("SIGTERM", () => kernel.kill("SIGTERM"));

async function serve(peer: Deno.TcpConn): Promise<void> {
  const client = await ZmtpSocket.open(peer, "ROUTER");
  const shell = await ZmtpSocket.connect(innerPort, "DEALER");
  await new CellQueue({ client, shell, key: connection.key, presses: () => presses }).serve();
}

// A client that leaves during the handshake must not end the kernel.
for await (const peer of listener) serve(peer).catch(() => {});
