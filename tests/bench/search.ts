// The speed of decoding and of the paper's algorithm, beside the decoder in C.
import { join } from "node:path";
import { geometricMean, median } from "simple-statistics";
import { identity } from "../../lib/core/order.ts";
import { writeShop } from "../../lib/files/shops/write-shop.ts";
import { generateShop } from "../../lib/shops/generators/generate-shop.ts";
import { flexibleFlowShop } from "../../lib/shops/kinds/flexible-flow-shop.ts";
import { type BenchRow, outputOf } from "./row.ts";

const DECODES = 50_000;
const SEARCHES = [
  { name: "Pure algorithm", guide: "none", evaluations: 100_000 },
  { name: "Guided algorithm", guide: "art", evaluations: 100_000 },
  { name: "Guided algorithm", guide: "art", evaluations: 1_000_000 },
];

const count = (value: number): string => Math.round(value).toLocaleString("en-GB");

/** Measures on one thread. `decode` is the path of the compiled C baseline. */
export async function benchSearch({ decode }: { decode?: string }): Promise<BenchRow[]> {
  const [decoding, searching]: BenchRow[][] = [[], []];
  for (const problem of [1, 2, 3, 4, 5, 6]) {
    const { rate, rateOfC, ratio } = await besideC(decode, problem, {
      rounds: 5,
      work: "decode",
      evaluations: DECODES,
    });
    const measured = `${count(rate)} per second${rateOfC ? `; C ${count(rateOfC)}` : ""}`;
    decoding.push({ work: `Decoding, problem ${problem}`, measured, ratio });
    for (const { name, guide, evaluations } of [2, 3, 4, 6].includes(problem) ? SEARCHES : []) {
      const { rate, megabytes, decodes, distinct, ratio } = await besideC(decode, problem, {
        rounds: 1,
        work: guide,
        evaluations,
      });
      searching.push({
        work: `${name}, ${count(evaluations)} evaluations, problem ${problem}`,
        measured: `${count(rate)} per second; ${count(decodes)} decoded, ${count(distinct)} distinct; ${
          count(megabytes)
        } MB`,
        ratio,
      });
    }
  }
  if (decode) {
    const ratio = geometricMean(decoding.map(({ ratio }) => ratio!));
    decoding.push({ work: "Decoding, geometric mean", measured: "", ratio });
  }
  return [...decoding, ...SEARCHES.flatMap((_, kind) => searching.filter((_, row) => row % SEARCHES.length === kind))];
}

/** The round with the median ratio. C is timed before and after each, because a shared machine's speed drifts. */
async function besideC(
  program: string | undefined,
  problem: number,
  { rounds, work, evaluations }: { rounds: number; work: string; evaluations: number },
): Promise<Record<string, number>> {
  if (!program) return await timeOurs(problem, work, evaluations);
  const results: Record<string, number>[] = [];
  for (let before = await timeC(program, problem); results.length < rounds;) {
    const [ours, after] = [await timeOurs(problem, work, evaluations), await timeC(program, problem)];
    results.push({ ...ours, rateOfC: (before + after) / 2, ratio: 2 * ours.rate / (before + after) });
    before = after;
  }
  return results.sort((a, b) => a.ratio - b.ratio)[rounds >> 1];
}

async function timeOurs(problem: number, work: string, evaluations: number): Promise<Record<string, number>> {
  const script = join(import.meta.dirname!, "search-run.ts");
  return JSON.parse(await outputOf(Deno.execPath(), ["run", "-A", script, `${problem}`, work, `${evaluations}`]));
}

async function timeC(program: string, problem: number): Promise<number> {
  const shop = generateShop({ problem });
  const ours = flexibleFlowShop(shop).cost(identity(shop.jobs.length));
  const folder = await Deno.makeTempDir();
  try {
    await writeShop(shop, folder);
    const rates: number[] = [];
    for (let repeat = 0; repeat < 3; repeat++) {
      const [, makespan, rate] =
        /^makespan (\S+)\ndecodes_per_second (\d+)/.exec(await outputOf(program, [folder, `${DECODES / 5}`])) ?? [];
      if (Number(makespan) !== ours) {
        throw new Error(`On problem ${problem}, C gives ${makespan} but the kit gives ${ours}.`);
      }
      rates.push(Number(rate));
    }
    return median(rates);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
