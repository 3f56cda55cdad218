// The default result of `cluster`: the groups of a mixture model.
import { identity } from "../core/order.ts";
import { type Dataset, objectsIn, rowsAt } from "../core/partial-rankings.ts";
import { Random } from "../core/random.ts";
import { displayAs } from "../notebook/display/display.ts";
import { inSteps } from "../notebook/display/stop-button.ts";
import { type Table, table } from "../notebook/display/table.ts";
import { shownAsTable } from "./cluster-quality.ts";
import { type Clustering, rowHeading, withMethods } from "./clustering.ts";
import { groupsOf } from "./criteria/centroids.ts";
import { measureQuality } from "./criteria/quality.ts";
import { type Reliability, reliabilityOn } from "./criteria/reliability.ts";
import { describeGroups, type RankingGroup } from "./group-profiles.ts";
import { groupingText, groupTable, scoreTable } from "./group-summary.ts";
import type { FamilyName } from "./mixture/family.ts";
import { findGroups, type ModelScore, numberedByName } from "./mixture/find-groups.ts";
import { assign, type Assignment, type GroupModel } from "./mixture/model.ts";
import { equalRows } from "./mixture/observations.ts";
import type { Known, NewRankings } from "./named-rows.ts";

/** How `cluster` looks for groups. None of this is needed. */
export interface GroupOptions {
  /** The number of groups, from 1 to 1,000. Default: the number that scores best. */
  groups?: number;
  /** The only family of models to fit. Default: the one that scores best, or nearly so with fewer components. */
  family?: FamilyName;
  /** The seed of the random numbers. Default 1. */
  seed?: number;
}

/** The groups that `cluster` finds by default. It shows as a short summary, which counts from 1. */
export interface Grouping extends Clustering<GroupOptions> {
  /** `"no agreement"` means that the rows are best explained as random orders. They then form one group. */
  finding: "groups" | "one group" | "no agreement";
  /** The groups, by label. The largest comes first. */
  clusters: RankingGroup[];
  /** For each row, the probability that it belongs to its group. */
  membership: number[];
  /** The fitted mixture. `JSON.stringify` saves it, for `assignGroups`. */
  model: GroupModel;
  /** How well each family and each number of components explains the rows. */
  scores: ModelScore[];
  /** The number of rows that the scores are from. Large data are sampled, and all their rows are then assigned. */
  fittedRows: number;
  /** The most probable groups of new rows, which may be incomplete. */
  predict(rows: NewRankings): number[];
  /** Each group's size, share, agreement and consensus, and what sets it apart. */
  groupTable(): Table;
  /** The scores, with the chosen one in bold. */
  scoreTable(): Table;
}

interface Request extends Known {
  settings: GroupOptions & { seed: number };
  step: (share: number) => void;
}

/** The share of the progress bar for fitting. The rest is for assigning the rows. */
const FITTING = 0.9;
/** The rows, and the positions in them, on which the reliability is measured. It takes 18 further fits. */
const JUDGED = { min: 100, max: 500, positions: 5000 };

/** The groups in checked rankings. */
export function grouping(rows: Dataset, { names, ids, origins, match, settings, step }: Request): Grouping {
  const random = new Random(settings.seed);
  const found = findGroups(rows, { ...settings, names, random, step: (share) => step(FITTING * share) });
  const assignAll = (model: GroupModel): Assignment =>
    assign(model, rows, (share) => step(FITTING + (1 - FITTING) * share));
  let [model, assignment] = [found.model, assignAll(found.model)];
  const groups = groupsBySize(model, assignment, { keepEmpty: settings.groups !== undefined });
  if (groups.length < model.groups.length || groups.some((group, label) => group[0] !== model.groups[label][0])) {
    assignment = assignAll(model = { ...model, groups });
  }
  const { labels, membership } = assignment;
  const { scores, fittedRows } = found;
  const finding: Grouping["finding"] = scores[0].chosen ? "no agreement" : groups.length === 1 ? "one group" : "groups";
  const clusters = describeGroups(rows, assignment, names);
  const quality = shownAsTable(measureQuality(rows, { labels, groups: groupsOf(rows, labels), origins }));
  const result: Grouping = withMethods(
    { finding, labels, membership, clusters, ...names && { names }, model, scores, fittedRows, quality, settings },
    {
      predict: (data: NewRankings) => assign(model, match(data)).labels,
      rowTable: () =>
        table(
          labels.map((label, row) => ({ ...rowHeading(row, ids), cluster: label + 1, membership: membership[row] })),
        ),
      groupTable: () => groupTable(clusters),
      scoreTable: () => scoreTable(scores),
    },
    () => judgeGroups(rows, model, settings.seed),
  );
  displayAs(clusters, result.groupTable);
  displayAs(scores, result.scoreTable);
  return displayAs(result, () => groupingText(result));
}

/** The model's groups, with the most members first. One that has none goes to the group that has most of its rows. */
function groupsBySize(
  model: GroupModel,
  { labels, probabilities }: Assignment,
  { keepEmpty }: { keepEmpty: boolean },
): GroupModel["groups"] {
  const groups = model.groups.map((components) => ({ components: components.slice(), size: 0 }));
  for (const label of labels) groups[label].size++;
  groups.forEach(({ components, size }, empty) => {
    if (size > 0 || keepEmpty) return;
    const rows = groups.map(({ size }): number => size > 0 ? 0 : -1);
    labels.forEach((label, row) => rows[label] += probabilities[row][empty]);
    groups[rows.indexOf(Math.max(...rows))].components.push(...components);
  });
  return groups.filter(({ size }) => size > 0 || keepEmpty).sort((a, b) => b.size - a.size).map(({ components }) =>
    components
  );
}

/** Whether fits of the same family and number of groups agree from other starts, beside those of random rankings. */
function judgeGroups(
  given: Dataset,
  { family, names, groups: { length: groups } }: GroupModel,
  seed: number,
): Reliability {
  const unsorted = numberedByName(given, names).rows, rows = rowsAt(unsorted, equalRows(unsorted).flat());
  const maxRows = Math.max(
    JUDGED.min,
    10 * groups,
    Math.min(JUDGED.max, Math.floor(JUDGED.positions / objectsIn(rows))),
  );
  return inSteps("Judging the groups", (step) => {
    const label = (sample: Dataset, random: Random): number[] => {
      if (groups === 1) return identity(sample.length).fill(0);
      return assign(findGroups(sample, { family, groups, random, quick: true, step: () => step(0) }).model, sample)
        .labels;
    };
    return reliabilityOn(rows, { maxRows, seed, isTested: true })(label);
  });
}
