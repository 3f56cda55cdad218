import { assignGroups, clusterTimed, networkOptionIn } from "../clustering/cluster.ts";
import { ENCODERS } from "../clustering/encoders/encode.ts";
import { FAMILIES, type GroupModel, readGroupModel } from "../clustering/mixture/model.ts";
import { allNames } from "../clustering/named-rows.ts";
import type { ClusterOptions } from "../clustering/settings.ts";
import { concerning, InputError } from "../core/input-error.ts";
import { lookUp } from "../core/names.ts";
import { objectsIn } from "../core/partial-rankings.ts";
import { readPermutations } from "../files/read-permutations.ts";
import { checkOutput, type Output } from "../files/system/output-folder.ts";
import { readText } from "../files/tables/read-text.ts";
import { vigilanceSweep } from "../plots/clusters/vigilance-sweep.ts";
import { flag, parseCall } from "./shared/arguments.ts";
import { type Answer, FILES, toJson, toText, writeAnswer } from "./shared/cluster-output.ts";
import { JSON_FLAG, outFlags, writeFiles } from "./shared/output-files.ts";
import { print, progressBar, warn } from "./shared/terminal.ts";

const SYNTAX = {
  name: "permart cluster",
  about: "Finds the groups in permutations or rankings, and their number. Groups count from 1.",
  operands: {
    "<FILE>":
      "One permutation per row, as names or as numbers from 0 or 1, or a PrefLib file (.soc, .soi, .toc, .toi). " +
      "With --assign it may be the model.json that --out wrote.",
  },
  flags: {
    groups: flag.number("K", "The number of groups. Default: the number that scores best."),
    family: flag.text("NAME", `${Object.keys(FAMILIES).join(", ")}. Default: the model that scores best.`),
    assign: flag.text("FILE", "Also give the groups of this file's rows, which may be incomplete."),
    network: flag.text(
      "NAME",
      "art1, improved or fuzzy. This flag, or any other down to --consensus, gives a network's own clusters.",
    ),
    encoder: flag.text("NAME", `${Object.keys(ENCODERS).join(", ")}. Default matrix, the paper's method 1.`),
    halfWidth: flag.number(
      "N",
      "For matrix: how many places on each side of an object count as near. Default 3; 2 below 18 objects, 1 below 12.",
    ),
    vigilance: flag.number("X", "0 to 1; higher gives more clusters. Default 0.5; 0.75 for precedence; 0.8 for fuzzy."),
    reset: flag.text(
      "WHEN",
      "always: try clusters until one passes the vigilance test, as the paper's text says (default). " +
        "once: after one failed test take the next best cluster untested, which fits the paper's numbers.",
    ),
    neurons: flag.number("N", "The most clusters. Default no limit; 30 with --reset once."),
    choice: flag.number("X", "For fuzzy: the choice parameter. Default 0.001."),
    learningRate: flag.number("X", "For fuzzy: from 0 to 1. Default 1."),
    consensus: flag.switch("Cluster the rows in 25 random orders, and keep what those agree on."),
    seed: flag.number("N", "The seed of the random numbers. Default 1."),
    sweep: flag.switch("Also judge the network's own clusters at each vigilance from 0.05 to 0.95."),
    incomplete: flag.switch("Rows may leave objects out, or with --ranks have ties, even if the table shows neither."),
    complete: flag.switch("Every row must rank all objects. With --ranks, a 0 is then the best rank."),
    ranks: flag.switch("Each column is an object, named in the header, and a cell is its rank."),
    orders: flag.switch("Each row lists the objects, first to last, even if the table looks otherwise."),
    columns: flag.text("LIST", "The headings of the columns that hold the ranks or choices, with commas between them."),
    transpose: flag.switch("Each column holds a permutation, and not each row."),
    sheet: flag.text("NAME", "The sheet to read from a workbook in which several fit."),
    ...JSON_FLAG,
    ...outFlags("DIR", "Write the summary, each row's group, the groups, the model and pictures of them."),
  },
};

export async function run(args: string[]): Promise<void> {
  const { operands: [path], flags } = parseCall(args, SYNTAX);
  const { ranks, orders, columns, sheet, transpose, incomplete, complete, ...rest } = flags;
  const { assign, sweep: swept, json, out, force, ...given } = rest;
  if (ranks && orders) throw new InputError("Give --ranks or --orders, not both.");
  if (incomplete && complete) throw new InputError("Give --incomplete or --complete, not both.");
  const reading = { ranks: orders ? false : ranks, columns, transpose, incomplete: complete ? false : incomplete };
  if (given.encoder !== undefined) lookUp(ENCODERS, given.encoder, "encoder");
  if (assign && given.consensus) {
    throw new InputError("The clusters of a consensus cannot take new rows. Leave out --assign.");
  }
  const saved = await savedModelIn(path);
  if (saved && (!assign || swept || Object.keys(given).length > 0)) {
    throw new InputError(`${path} is a saved model. Give --assign FILE, and no flag that says how to find groups.`);
  }
  const input = saved ? undefined : await readPermutations(path, { ...reading, sheet });
  const names = saved ? allNames(saved) : allNames({ ...input, objects: objectsIn(input!.permutations) });
  const fresh = assign === undefined
    ? undefined
    : await readPermutations(assign, { ...reading, incomplete: !complete, names, ...saved && { sheet } });
  const answer: Answer = { warnings: [...input?.warnings ?? [], ...fresh?.warnings ?? []] };
  warn(answer.warnings);
  const output: Output | undefined = out === undefined ? undefined : {
    folder: out,
    owner: saved ? "cluster --assign" : "cluster",
    names: [
      FILES.always,
      input ? FILES.clusters : [],
      input && !networkOptionIn(given) ? FILES.groups : [],
      swept ? FILES.sweep : [],
      fresh ? FILES.assigned : [],
    ].flat(),
    optional: (name) => Boolean(input) && FILES.sweep.includes(name),
    inputs: [path, ...fresh?.files ?? []],
    force,
    costly: true,
  };
  if (output) await checkOutput(output);

  if (input) {
    const bar = await progressBar();
    try {
      answer.found = { input, ...clusterTimed(input, given, bar.update) };
    } finally {
      bar.close();
    }
    const { vigilance: _swept, groups: _groups, family: _family, ...fixed } = given;
    if (swept) answer.found.sweep = vigilanceSweep(input.permutations, fixed as ClusterOptions);
  }
  if (fresh) {
    const result = answer.found?.result;
    const model = result && "model" in result ? result.model : saved;
    const groups = await concerning(
      assign!,
      () => model ? assignGroups(model, fresh) : { labels: result!.predict(fresh) },
    );
    answer.assigned = { ...groups, ids: fresh.ids };
  }
  // Printing comes first, so that a full disk does not lose the answer.
  print(json ? toJson(answer) : toText(answer));
  if (!output) return;
  await writeFiles(output, (folder) => writeAnswer(answer, folder));
  if (!json) print(`\nWritten to ${output.folder}`);
}

/** The model in a JSON file that holds an object. A JSON file of rankings holds a list. */
async function savedModelIn(path: string): Promise<GroupModel | undefined> {
  if (!/\.json$/i.test(path)) return undefined;
  const text = await readText(path);
  return /^\s*\{/.test(text) ? await concerning(path, () => readGroupModel(text)) : undefined;
}
