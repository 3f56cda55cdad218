import { InputError } from "../core/input-error.ts";
import { withoutNoise } from "../core/rounding.ts";
import { parseSolution } from "../core/parse-solution.ts";
import { parseSettings } from "../core/parse-settings.ts";
import { readSchedule } from "../files/read-schedule.ts";
import { milpText } from "../files/write-milp.ts";
import type { ObjectiveName } from "../shops/model/objectives.ts";
import { ALGORITHMS, GUIDES } from "../solve/catalogue.ts";
import { checkSolveOptions, solveQuietly } from "../solve/solve.ts";
import { searchLines } from "../solve/summary.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { OBJECTIVES, PROBLEM, PROBLEM_FLAGS, readInput, RETIME_FLAG, splitReadFlags } from "./shared/problem-input.ts";
import { prepareOut, reportSolution } from "./shared/solution-output.ts";
import { catchCtrlC, INTERRUPTED, progressBar } from "./shared/terminal.ts";

const SYNTAX = {
  name: "permart solve",
  about: "Searches for the best order or schedule. Ctrl-C ends the search and keeps the best so far.",
  operands: { "<PROBLEM>": PROBLEM },
  flags: {
    algorithm: flag.text(
      "NAME",
      `${Object.keys(ALGORITHMS).join(", ")}; for a shop also edd, and for most shops milp. ` +
        "For several objectives: nsga2 or exhaustive. Default auto, the kit's best for the problem.",
    ),
    guide: flag.text("NAME", `${Object.keys(GUIDES).join(", ")}. Default none.`),
    set: flag.texts("KEY=VALUE", "An option of the algorithm or guide, or a limit: population=50, target=1800."),
    start: flag.texts("LIST", "An order to start from, written as for evaluate."),
    startSchedule: flag.texts("FILE", "A schedule.csv to start from. The result is no worse."),
    ...RETIME_FLAG,
    alternatives: flag.number(
      "K",
      "Give K good solutions that really differ. --set apart=X is their least distance (default 0.1): the share of " +
        "pairs of objects in opposite order, or for a tour the share of edges not shared.",
    ),
    seed: flag.number("N", "The seed of all random choices. Default 1."),
    evaluations: flag.number("N", "The budget. Default 100000, except for auto and algorithms that end by themselves."),
    seconds: flag.number("S", "The time limit. Default 10 for auto."),
    workers: flag.number("N", "How many threads auto uses when time is its only limit. Default: up to all cores."),
    ...PROBLEM_FLAGS,
    objective: flag.text(
      "NAME",
      `For a shop: makespan (the default), ${OBJECTIVES}. Several, as in makespan,tardiness, give their front.`,
    ),
  },
};

export async function run(args: string[]): Promise<number> {
  const call = parseCall(args, SYNTAX);
  const { set = [], start = [], startSchedule = [], retime, json, out, force, ...common } =
    splitReadFlags(call.flags).others;
  const { objective } = call.flags;
  if (retime && startSchedule.length === 0) throw new InputError("--retime needs --start-schedule.");
  const chosen = parseSettings(set, common);
  const objectives = objective?.includes(",") ? objective.split(",").map((name) => name.trim()) : undefined;
  const problem = await readInput(call.operands[0], { ...call.flags, objective: objectives ? undefined : objective });
  const schedules = await Promise.all(startSchedule.map((path) => readSchedule(path, problem, { retime })));
  const starts = [...start.map((text) => parseSolution(text, problem, "--start")), ...schedules];
  const options = { starts, ...chosen, ...common };
  if (objectives) {
    const { runFront } = await import("./solve-front.ts");
    return await runFront(problem, { ...options, objectives: objectives as ObjectiveName[] }, { json, out, force });
  }
  checkSolveOptions(problem, options);
  const signal = catchCtrlC();
  const model = options.algorithm === "milp";
  const output = await prepareOut(problem, { out, force, model, alternatives: "alternatives" in options });

  const bar = await progressBar();
  const onProgress = (share: number, best: number): void => bar.update(share, `best ${best}`);
  const result = await solveQuietly(problem, { ...options, signal, onProgress }).finally(bar.close);
  const { algorithm, guide, settings, seed, evaluations, generations, interventions, seconds, stopped } = result;
  const startLines = schedules.map((
    schedule,
    index,
  ): [string, string] => ["Start", `${withoutNoise(problem.scheduleCost!(schedule))} in ${startSchedule[index]}`]);
  await reportSolution(problem, {
    solution: { ...result, given: result.givenObjective },
    lines: [...startLines, ...searchLines(problem, { ...result, warnings: [] }), ["Time", `${seconds.toFixed(2)} s`]],
    fields: { algorithm, guide, settings, seed, evaluations, generations, interventions, seconds, stopped },
    warnings: result.warnings,
    model: model ? () => milpText(problem, { limit: result.objective }) : undefined,
  }, { json, output });
  return signal.aborted ? INTERRUPTED : 0;
}
