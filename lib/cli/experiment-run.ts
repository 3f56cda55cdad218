import { dirname } from "node:path";
import { InputError } from "../core/input-error.ts";
import { parseOptions, wholeNumber } from "../core/options.ts";
import { counted } from "../core/wording.ts";
import { loadPlan } from "../experiments/plan/load-plan.ts";
import { parseShard } from "../experiments/plan/outline.ts";
import { readPlan } from "../experiments/plan/read-plan.ts";
import { preview, previewText } from "../experiments/preview.ts";
import { describeMissing, describeWarnings } from "../experiments/report/missing-runs.ts";
import { readersWarnings } from "../experiments/report/notes.ts";
import { type Failure, isFailure, type Outcome, type Run, type RunName } from "../experiments/run/run.ts";
import { resume, type Resumption } from "../experiments/store/resume.ts";
import { availableWorkers } from "../solve/worker-thread.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { catchCtrlC, complain, INTERRUPTED, print, progressBar, warn } from "./shared/terminal.ts";

const SYNTAX = {
  name: "permart experiment run",
  about: `Runs every solver on every problem, and stores each run as it ends. The same command resumes after an \
interruption. The exit status is 1 if a run failed. An example of a plan:

  { "problems": ["shops/a", "ta051"],
    "solvers": { "pure": { "algorithm": "ga" },
                 "guided": { "algorithm": "ga", "guide": "art" } },
    "trials": 20, "evaluations": 100000, "seed": 1 }`,
  operands: { "<PLAN.json>": "The plan. Its paths are relative to this file." },
  flags: {
    out: flag.text("DIR", "Where the runs are stored. Required, except with --dry-run."),
    workers: flag.number("N", "How many runs to make in parallel. Default: the machine's cores."),
    shard: flag.text("I/N", "Make only part I of N, counted from 1. All parts share DIR."),
    dryRun: flag.switch("Say how many runs are missing and how long they will take. It writes nothing."),
    redo: flag.texts("NAME", "Move that solver's stored runs to DIR/set-aside, and make them again."),
    acceptUpdate: flag.switch("Go on although another version of permart made the stored runs."),
  },
};

export async function run(args: string[]): Promise<number> {
  const { operands: [path], flags: given } = parseCall(args, SYNTAX);
  const { out, shard: part = "1/1", redo, dryRun, acceptUpdate, ...flags } = given;
  if (out === undefined && !dryRun) throw new InputError("--out is missing. Give the folder that is to hold the runs.");
  const shape = { workers: wholeNumber(1, 1024).default(availableWorkers()) };
  const { workers } = parseOptions("experiment run", shape, flags);
  const shard = parseShard(part);
  const plan = await loadPlan(await readPlan(path), { folder: dirname(path), title: path });
  warn(readersWarnings(plan.outline));
  const place = { shard, redo, acceptUpdate };
  if (dryRun) {
    print(previewText(await preview(plan, { ...place, folder: out, workers }), workers));
    return 0;
  }

  const signal = catchCtrlC();
  const scope = shard.count > 1 ? ` of shard ${part}` : "";
  return await resume(
    plan,
    { ...place, folder: out!, workers, signal },
    (left) => makeRuns(left, { signal, scope }),
  );
}

/** Makes the pending runs, prints how they went, and returns the exit status. */
async function makeRuns(
  { store, pending, unreadable, stored, damaged, redone, setAside, makePending }: Resumption,
  { signal, scope }: { signal: AbortSignal; scope: string },
): Promise<number> {
  if (setAside) print(`Moved ${counted(redone.length, "old run")} to ${setAside}.`);
  if (damaged > 0) warn([`running ${counted(damaged, "damaged record")} again.`]);
  warn(describeMissing({ missing: unreadable, failures: [] }).map((line) => `${line}. It is left as it is.`));
  const total = stored + pending.length + unreadable.length;
  const failures: Failure[] = [];
  const doubtful: (RunName & Pick<Run, "warnings">)[] = [];
  let made = 0;
  const bar = await progressBar();
  const count = (outcome: Outcome): void => {
    if (isFailure(outcome)) failures.push(outcome);
    else {
      const { problem, solver, trial, warnings } = outcome;
      if (warnings) doubtful.push({ problem, solver, trial, warnings });
      made++;
    }
    bar.update((made + failures.length) / pending.length, `${stored + made} of ${total} runs`);
  };
  await makePending(count).finally(bar.close);

  warn(describeWarnings(doubtful));
  for (const line of describeMissing({ failures, missing: [] })) complain(line);
  const [all, fresh, old] = [stored + made, made, stored].map((count) => count.toLocaleString("en"));
  print(`${store.folder} has ${all} of the ${counted(total, "run")}${scope}: ${fresh} new, ${old} from before.`);
  const again = setAside ? "The same command without --redo" : "The same command";
  if (signal.aborted) print(`${again} makes the rest.`);
  else if (failures.length > 0) print(`${again} tries the failed runs again.`);
  else print(`See: permart experiment report ${store.folder}`);
  return signal.aborted ? INTERRUPTED : failures.length > 0 ? 1 : 0;
}
