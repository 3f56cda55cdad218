import assert from "node:assert/strict";
import { solve } from "../../../lib/mod.ts";

Deno.test("a summary keeps its lines in a notebook, and a name stays text", async () => {
  const result = await solve({ size: 2, names: ["<b>", "$x$"], cost: (order) => order[0] });
  const { "text/html": html, "text/plain": text } = await result[Symbol.for("Jupyter.display")]();
  assert.equal(html.split("\n").length, text.split("\n").length);
  assert.match(html, /^<pre class="tex2jax_ignore.*\nOrder +&lt;b&gt;, \$x\$\n/);
});
