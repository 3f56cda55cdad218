import { cpus } from "node:os";
import { lookUp } from "../../lib/core/names.ts";
import { parseCall } from "../../lib/cli/shared/arguments.ts";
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

const help = `Usage: deno task bench [--decode PROGRAM] [--art1 PROGRAM] [--only PART]…

Measures the kit's speed, beside the compiled C baselines if their paths are given. docs/performance.md has the method.
The parts are ${Object.keys(PARTS).join(", ")}.`;

const call = parseCall(Deno.args, { help, operands: [], flags: { decode: "text", art1: "text", only: "texts" } });
const { only = Object.keys(PARTS), ...programs } = call.flags;
const rows: BenchRow[] = [];
for (const part of only.map((name) => lookUp(PARTS, name, "part"))) rows.push(...await part(programs));
const shown = rows.map(({ work, measured, ratio }) => (
  { Work: work, Measured: measured, Ratio: ratio }
));
console.log(
  `${cpus().length} × ${cpus()[0].model}, Deno ${Deno.version.deno}\n\n${table(shown, { digits: 2 }).markdown()}`,
);
