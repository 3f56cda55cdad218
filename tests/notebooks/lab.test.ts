import assert from "node:assert/strict";
import { project } from "./project.ts";

Deno.test("without JupyterLab, the lab task says how to get it", async () => {
  using checkout = project({});
  const env = { ...Deno.env.toObject(), PATH: checkout.root };
  const { code, text } = await checkout.deno(["run", "-A", "notebooks/support/runner/lab.ts"], { env });
  assert.equal(code, 2, text);
  assert.match(text, /pip install jupyterlab/);
});
