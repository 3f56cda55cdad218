import { show } from "../../core/input-error.ts";
import { listed } from "../../core/wording.ts";
import { amountError } from "../tables/amounts.ts";
import { stakeOf } from "../tables/columns.ts";
import { meaningOf } from "../tables/roles.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { Format, Source } from "./format.ts";
import { checkMachineCounts, hybridProblem } from "./hybrid-shop.ts";

const KEYS: readonly string[] = ["jobs", "stages", "machines", "processing_times", "setup_times"];

/**
 * The instances of Naderi, Ruiz and Zandieh (2010). A time of 0 skips the stage, the diagonal of a stage's setups holds
 * the first setups, and a setup needs its job at the machine.
 */
export const hybridJson: Format = {
  description: "a hybrid flow shop with setups, in JSON",
  fit: ({ opening }) => /"processing_times"\s*:/.test(opening) ? 1 : /^\{\s*"/.test(opening) ? 0.9 : 0,
  read,
};

function read(source: Source): Problem {
  const { file, report } = source;
  const data = parseObject(source);
  const [jobs, stages] = ["jobs", "stages"].map((key) => {
    const count = data[key];
    if (typeof count === "number" && Number.isInteger(count) && count >= 1) return count;
    return report.fail(file, `${key} is ${show(count)}, but must be a whole number of at least 1.`);
  });
  report.checkLimits(file, { job: jobs, stage: stages, number: stages * jobs * jobs });

  function checkAmounts(value: unknown, where: string, [length, ...inner]: readonly number[]): void {
    if (!Array.isArray(value) || value.length !== length) {
      const found = Array.isArray(value) ? `has ${value.length} entries` : `is ${show(value)}`;
      return report.error(file, `${where} ${found}, but must be a list of ${length}.`);
    }
    value.forEach((item: unknown, index) => {
      if (inner.length > 0) return checkAmounts(item, `${where}[${index}]`, inner);
      const error = typeof item === "number" ? amountError(item, String(item)) : `is ${show(item)}, not a number.`;
      if (error) report.error(file, `${where}[${index}] ${error}`);
    });
  }

  checkAmounts(data.machines, "machines", [stages]);
  checkAmounts(data.processing_times, "processing_times", [jobs, stages]);
  checkAmounts(data.setup_times, "setup_times", [stages, jobs, jobs]);
  const machines = data.machines as number[];
  const times = data.processing_times as number[][];
  const setups = data.setup_times as number[][][];
  checkMachineCounts({ jobs, machines }, file, report);
  return hybridProblem({
    jobs,
    machines,
    visit: (job, stage) =>
      times[job][stage] === 0 ? undefined : {
        unitTime: times[job][stage],
        firstSetup: setups[stage][job][job],
        setupAfter: setups[stage].map((after) => after[job]),
      },
  }, source);
}

function parseObject({ file, report }: Source): Record<string, unknown> {
  let data: Record<string, unknown>;
  try {
    data = Object(JSON.parse([...file.blocks()].join("")));
  } catch (error) {
    const cause = (error as Error).message.replace(/\s+/g, " ");
    return report.fail(file, `this is not valid JSON (${cause}). Is the file cut off?`);
  }
  const missing = KEYS.filter((key) => !Object.hasOwn(data, key));
  if (missing.length > 0) report.fail(file, `these keys are missing: ${listed(missing)}.`);
  const others = Object.keys(data).filter((key) => !KEYS.includes(key));
  const lost = others.filter((key) => Array.isArray(data[key]) && stakeOf(meaningOf(key)));
  if (lost.length > 0) {
    report.fail(file, `this format has no ${listed(lost)}. Remove that, or write the shop as tables.`);
  }
  if (others.length > 0) report.warn(file, `these keys were ignored: ${listed(others)}.`);
  return data;
}
