// Groups as text and as tables.
import { counted } from "../core/wording.ts";
import { printable } from "../notebook/display/escape.ts";
import { type Table, table } from "../notebook/display/table.ts";
import { firstNames, MAX_CLUSTERS_SHOWN } from "./clustering.ts";
import type { RankingGroup } from "./group-profiles.ts";
import type { ModelScore } from "./mixture/find-groups.ts";

/** What tables and figures call each family. */
export const FAMILY_NAMES: Readonly<Record<ModelScore["family"], string>> = {
  "uniform": "No agreement",
  "mallows": "Mallows",
  "hamming": "Hamming",
  "plackett-luce": "Plackett-Luce",
};

/** A lead in score below this is odds of less than 20 to 1. */
const CLEAR_LEAD = 3;
const MAX_CONSENSUS_LENGTH = 200;
const AGREEMENT_NOTE = "Agreement is the share of pairs that members order as their consensus does; chance gives 50%.";
const SHARE_NOTE = "A row is listed in its most probable group, but counts in each share by its probability.";

/** The members of a result that its summary reads. */
interface Summarised {
  finding: string;
  labels: number[];
  clusters: RankingGroup[];
  scores: ModelScore[];
  fittedRows: number;
  settings: { groups?: number };
}

/** The groups in a few lines. */
export function groupingText({ finding, labels, clusters, scores, fittedRows, settings }: Summarised): string {
  const data = `${counted(labels.length, "ranking")} of ${counted(clusters[0].consensus.length, "object")}`;
  const model = modelLines(scores, { groups: clusters.length, isGiven: settings.groups !== undefined });
  if (fittedRows < labels.length) model.push(`It was fitted to a sample of ${counted(fittedRows, "row")}.`);
  if (finding === "no agreement") return [`${data} show no agreement at all`, ...model].join("\n");
  const shown = clusters.slice(0, MAX_CLUSTERS_SHOWN);
  const profiles = shown.flatMap((group, label) => [
    `Group ${label + 1}: ${counted(group.size, "row")}, share ${percent(group.share)}, agreement ${
      percent(group.agreement)
    }`,
    printable(`  Consensus: ${firstNames(group.consensusNames, MAX_CONSENSUS_LENGTH)}`),
    ...group.distinctive.length > 0 ? [printable(`  Unlike the rest, in places: ${whatSetsApart(group)}`)] : [],
  ]);
  return [
    `${data} in ${clusters.length === 1 ? "one group" : counted(clusters.length, "group")}`,
    ...model,
    "",
    ...profiles,
    ...clusters.length > shown.length ? [`and ${counted(clusters.length - shown.length, "more group")}`] : [],
    "",
    ...notesOn(clusters),
  ].join("\n");
}

/** The chosen model, and how it stands to the best one of another size. */
function modelLines(
  scores: readonly ModelScore[],
  { groups, isGiven }: { groups: number; isGiven: boolean },
): string[] {
  const { family, components, score } = scores.find(({ chosen }) => chosen)!;
  const [rival] = scores.filter((other) => other.components !== components).sort((a, b) => b.score - a.score);
  const lead = score - rival.score;
  const size = rival.components === 0 ? "random orders" : `the best with ${counted(rival.components, "component")}`;
  const joined = components > groups ? `, joined into ${counted(groups, "group")}` : "";
  return [
    family === "uniform"
      ? "Model: every order is equally likely."
      : `Model: ${FAMILY_NAMES[family]}, with ${counted(components, "component")}${joined}.`,
    `It scores ${Math.abs(lead).toFixed(1)} ${lead < 0 ? "below" : "above"} ${size}` +
    (Math.abs(lead) < CLEAR_LEAD
      ? ", so the data hardly decide between the two."
      : lead < 0 && !isGiven
      ? ", which is too little for so many rows to justify the larger model."
      : "."),
  ];
}

/** Where groups overlap, their shares differ from their sizes, which would look like a mistake. */
function notesOn(groups: readonly RankingGroup[]): string[] {
  const rows = groups.reduce((sum, { size }) => sum + size, 0);
  const differ = groups.some(({ size, share }) => Math.abs(size / rows - share) > 0.01);
  return differ ? [AGREEMENT_NOTE, SHARE_NOTE] : [AGREEMENT_NOTE];
}

function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.01 ? 1 : 0)}%`;
}

/** Such as "Lemon (4.2 earlier), Coffee (3.0 later)". */
function whatSetsApart({ distinctive }: RankingGroup): string {
  return distinctive.map(({ name, shift }) => {
    const direction = shift < 0 ? "earlier" : "later";
    return `${name} (${Math.abs(shift).toFixed(1)} ${direction})`;
  }).join(", ");
}

export function groupTable(groups: readonly RankingGroup[]): Table {
  const rows = groups.map((group, label) => ({
    "Group": label + 1,
    "Size": group.size,
    "Share (%)": 100 * group.share,
    "Agreement (%)": 100 * group.agreement,
    "Consensus order": group.consensusNames.join(", "),
    ...groups.length > 1 && { "Unlike the other rows (places)": whatSetsApart(group) },
  }));
  return table(rows, { digits: 1, note: notesOn(groups).join(" ") });
}

export function scoreTable(scores: readonly ModelScore[]): Table {
  const rows = scores.map(({ family, components, logLikelihood, score }) => ({
    "Family": FAMILY_NAMES[family],
    "Components": components,
    "Log-likelihood": logLikelihood,
    "Score": score,
  }));
  const chosen = rows[scores.findIndex(({ chosen }) => chosen)];
  return table(rows, {
    digits: 2,
    emphasis: (row, column) => row === chosen && column === "Score" ? { bold: true } : undefined,
    note: "A score is the log-likelihood less a penalty for the model's size. The chosen one is in bold.",
  });
}
