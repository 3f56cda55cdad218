import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { finished, markdown, project } from "./project.ts";

Deno.test("a second run changes no byte, and the format check passes", async () => {
  using checkout = project({ "01-a": [markdown("# Title"), `const text = "é\\n";\n({ text });`], extra: ["null.x;"] });
  const { code, text } = await checkout.reproduce();
  assert.equal(code, 0, text);
  assert.match(text, /01-a.ipynb done/);
  const first = checkout.files();
  assert.equal((await checkout.reproduce("1")).code, 0);
  assert.equal((await checkout.deno(["fmt", "--check", "notebooks/01-a.ipynb"])).code, 0);
  assert.deepEqual(checkout.files(), first);
});

Deno.test("--out is relative to the user's working folder, and a failing cell exits with 1", async () => {
  using checkout = project({ "01-a": ["6 * 7"], extra: ["null.x;"] });
  const { code, text } = await checkout.deno(["task", "reproduce", "--all", "--out", "my run"], { cwd: "lib" });
  assert.equal(code, 1);
  assert.match(text, /extra.ipynb, cell 1:[^]*TypeError/);
  assert.deepEqual(checkout.cells("01-a", "lib/my run")[0].outputs[0].data, { "text/plain": ["42"] });
});

Deno.test("wrong arguments exit with 2 and one message", async () => {
  using checkout = project({ "01-a": ["1"] });
  checkout.write("notebooks/torn.ipynb", '{"cells": [');
  const before = checkout.files();
  const calls = [
    [["7"], /^Unknown notebook "7". Choose from: 01-a, torn/],
    [["--quik"], /Did you mean "--quick"/],
    [["--out"], /--out/],
    [["--out", "deno.json"], /Cannot write into .*deno.json/],
    [["--timeout", "soon"], /--timeout must be .* not "soon"/],
    [["--quick", "--out", "."], /must not replace the study's results/],
    [["--quick", "--record"], /Only a full run/],
    [["torn"], /Cannot read .*torn.ipynb as a notebook/],
  ];
  for (const [args, expected] of calls) {
    const { code, text } = await checkout.reproduce(...args);
    assert.equal(code, 2, text);
    assert.match(text, expected);
    assert.doesNotMatch(text, /^\s+at /m);
  }
  assert.match((await checkout.reproduce("--help")).text, /^Usage: deno task reproduce/);
  assert.deepEqual(checkout.files(), before);
});

const STOPS = {
  "Ctrl-C, which reaches the whole process group,": { signal: "SIGINT", group: true, status: 130 },
  "SIGINT to the runner alone": { signal: "SIGINT", status: 130 },
  "SIGTERM": { signal: "SIGTERM", status: 143 },
};

for (const [kind, { signal, group, status }] of Object.entries(STOPS)) {
  Deno.test(`${kind} ends a busy kernel`, async () => {
    const cell = `Deno.writeTextFileSync("draft", String(Deno.pid)); Deno.renameSync("draft", "pid"); while (true);`;
    using checkout = project({ "01-a": [cell] });
    const runner = checkout.spawn(["run", "-A", "notebooks/support/runner/reproduce.ts", "--timeout=60"], {
      detached: true,
    });
    let running = true;
    const ending = finished(runner).finally(() => running = false);
    while (running && !existsSync(`${checkout.root}/notebooks/pid`)) await sleep(20);
    const kernel = Number(checkout.read("notebooks/pid"));
    Deno.kill(group ? -runner.pid : runner.pid, signal);
    assert.deepEqual(await ending, { code: status, text: "01-a.ipynb …\nInterrupted.\n" });
    assert.throws(() => process.kill(kernel, 0), /ESRCH/);
  });
}
