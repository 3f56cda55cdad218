import assert from "node:assert/strict";
import { markdown, project } from "./project.ts";

const SOUND = [
  markdown("Not code"),
  `import { study } from "./support/runner/study.ts";\nimport { show } from "../lib/core/input-error.ts";`,
  `const { settings, save } = await study("01-a", { runs: 10, sizes: [1] }, { quick: { runs: 2 } });\nsettings`,
  "[show(settings.runs)] // a bare expression",
  `(await save("figure-01-a", { save: () => Promise.resolve(), width: 3 })).width`,
];

Deno.test("cells are linted and type-checked as one module, even in a folder that git ignores", async () => {
  using checkout = project({ "01-a": SOUND });
  const check = () => checkout.deno(["run", "-A", "notebooks/support/runner/check-cells.ts"]);
  const sound = await check();
  assert.equal(sound.code, 0, sound.text);
  for (const [cell, expected] of [["const unused = 1;", /no-unused-vars/], ["settings.rnus", /TS2339/]]) {
    checkout.writeNotebook("01-a", [...SOUND, cell]);
    const { code, text } = await check();
    assert.equal(code, 1);
    assert.match(text, expected);
  }
});
