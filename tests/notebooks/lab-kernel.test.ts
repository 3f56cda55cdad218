import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { decodeMessage, encodeRequest } from "../../lib/notebook/display/jupyter/messages.ts";
import { ZmtpSocket } from "../../lib/notebook/display/jupyter/zmtp-socket.ts";
import { untilSubscribed } from "../../notebooks/support/runner/flush.ts";
import { freePorts } from "../../notebooks/support/runner/kernel-process.ts";

const folder = resolve(import.meta.dirname, "../../notebooks");

Deno.test("the kernel of the lab task", async (test) => {
  await using stack = new AsyncDisposableStack();
  const scratch = stack.adopt(await Deno.makeTempDir(), (path) => Deno.remove(path, { recursive: true }));
  const [shell_port, iopub_port, stdin_port, control_port, hb_port] = freePorts(5);
  const key = crypto.randomUUID();
  const ports = { shell_port, iopub_port, stdin_port, control_port, hb_port };
  const file = join(scratch, "connection.json");
  Deno.writeTextFileSync(file, JSON.stringify({ ip: "127.0.0.1", transport: "tcp", key, ...ports }));
  // Like Jupyter, this starts it in a process group of its own, which then gets the signals.
  const args = ["run", "-A", "support/runner/lab-kernel.ts", file];
  const kernel = new Deno.Command(Deno.execPath(), { args, cwd: folder, detached: true, stderr: "null" }).spawn();
  stack.defer(async () => {
    kernel.kill("SIGTERM");
    await kernel.status;
  });
  const shell = stack.adopt(await ZmtpSocket.connect(shell_port, "DEALER"), (socket) => socket.close());

  const send = (socket, code, more) =>
    socket.send(encodeRequest("execute_request", { content: { code, ...more }, key }));
  /** Sends all cells at once, as JupyterLab does, and returns the status of each. */
  async function runAll(cells, more = {}) {
    for (const code of cells) await send(shell, code, more);
    const statuses = [];
    for (const _ of cells) statuses.push(decodeMessage(await shell.receive()).content.status);
    return statuses;
  }
  const touch = (name) => `Deno.writeTextFileSync(${JSON.stringify(join(scratch, name))}, "");`;
  const touched = (name) => existsSync(join(scratch, name));

  await test.step("ends Run All at an error, and runs the next cell that it gets", async () => {
    assert.deepEqual(await runAll(["1", "null.x", touch("a"), "2"]), ["ok", "error", "aborted", "aborted"]);
    assert.deepEqual(await runAll(["1 1", touch("a")]), ["error", "aborted"]);
    assert.deepEqual(await runAll([touch("b")]), ["ok"]);
    assert.deepEqual([touched("a"), touched("b")], [false, true]);
  });
  await test.step("sends all of a cell's output under that cell, and then one idle", async () => {
    const output = stack.adopt(await ZmtpSocket.connect(iopub_port, "SUB"), (socket) => socket.close());
    await untilSubscribed({ shell, output, key });
    const flood = (text) => `for (let line = 0; line < 500; line++) console.log("${text}"); "${text}"`;
    await runAll([flood("first"), flood("second")]);
    const cells = new Map();
    while (cells.size < 2 || [...cells.values()][1].at(-1) !== "idle") {
      const { type, parent, content } = decodeMessage(await output.receive());
      if (type === "execute_input") cells.set(parent, []);
      else cells.get(parent)?.push(content.execution_state ?? content.text?.trim() ?? type);
    }
    const expected = (text) => [...Array(500).fill(text), "execute_result", "idle"];
    assert.deepEqual([...cells.values()], [expected("first"), expected("second")]);
  });
  await test.step("goes on after a cell that is expected to fail", async () => {
    assert.deepEqual(await runAll(["null.x", "1"], { stop_on_error: false }), ["error", "ok"]);
  });
  await test.step("ends Run All at a stop, even if the stopped cell returns a result", async () => {
    const search = `await art.solve(await art.readProblem("ta051"), {
      algorithm: "ga", seconds: 1e9, onProgress() { ${touch("started")} } })`;
    const statuses = runAll([`import * as art from "@permart/kit";`, search, touch("c")]);
    while (!touched("started")) await sleep(20);
    Deno.kill(-kernel.pid, "SIGINT");
    assert.deepEqual(await statuses, ["ok", "ok", "aborted"]);
    assert.deepEqual(await runAll(["art.solve.name", "2"]), ["ok", "ok"]);
    assert.ok(!touched("c"));
  });
  await test.step("runs the cells of a client that has left", async () => {
    const other = await ZmtpSocket.connect(shell_port, "DEALER");
    for (const code of ["await new Promise((end) => setTimeout(end, 100))", "1", touch("d")]) await send(other, code);
    other.close();
    for (let wait = 0; wait < 1000 && !touched("d"); wait++) await sleep(20);
    assert.ok(touched("d"));
    assert.deepEqual(await runAll(["1"]), ["ok"]);
  });
});
