import { cpus } from "node:os";
import { lookUp } from "../../lib/core/names.ts";
import { flag, parseCall } from "../../lib/cli/shared/arguments.ts";
import { table } from "../../lib/notebook/display/table.ts";
import { benchClustering } from "./clustering.ts";
import { benchStart, benchStudy, benchWorkers } from "./commands.ts";
import type { BenchRow } from "./row.ts";
import { benchSearch } from "./search.ts";
import { benchBounds, benchWeakSpots } from "./weak-spots.ts";

const PARTS: Record<string, (programs: { decode?: string; art1?: string }) => Promise<BenchRow[]>> = {
  search: benchSearch,
  clustering: benchClustering,
  workers: benchWorkers,
  start: benchStart,
  study: benchStudy,
  "weak-spots": benchWeakSpots,
  bounds: benchBounds,
};

const call = parseCall(Deno.args, {
  name: "deno task bench",
  about: "Measures the kit's speed, beside the C baselines if they are given. docs/performance.md has the method.",
  flags: {
    decode: flag.text("PROGRAM", "The compiled baseline for decoding."),
    art1: flag.text("PROGRAM", "The compiled baseline for ART-1."),
    only: flag.texts("PART", `One of ${Object.keys(PARTS).join(", ")}.`),
  },
});
const { only = Object.keys(PARTS), ...programs } = call.flags;
const rows: BenchRow[] = [];
for (const part of only.map((name) => lookUp(PARTS, name, "part"))) rows.push(...await part(programs));
const shown = rows.map(({ work, measured, ratio }) => (
  { Work: work, Measured: measured, Ratio: ratio }
));
console.log(
  `${cpus().length} × ${cpus()[0].model}, Deno ${Deno.version.deno}\n\n${table(shown, { digits: 2 }).markdown()}`,
);
