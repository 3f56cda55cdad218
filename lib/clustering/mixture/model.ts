// A fitted mixture as plain data: the form in which it is saved, and from which rows are assigned to its groups.
import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { oneOf, parseOptions, positiveNumber, wholeNumber } from "../../core/options.ts";
import { type Order, orderError } from "../../core/order.ts";
import type { Dataset } from "../../core/partial-rankings.ts";
import { namesOption } from "../named-rows.ts";
import { parseSaved } from "../networks/saved-network.ts";
import type { Family, FamilyName } from "./family.ts";
import { hamming } from "./hamming.ts";
import { mallows } from "./mallows.ts";
import { observer } from "./observations.ts";
import { plackettLuce } from "./plackett-luce.ts";

/** One distribution over rankings in a `GroupModel`. */
export interface ModelComponent {
  /** The share of all rows that it accounts for. */
  share: number;
  /** For Mallows and Hamming: the most probable order. */
  centre?: Order;
  /** For both: θ. Each step of distance from the centre multiplies an order's probability by exp(−θ). */
  concentration?: number;
  /** For Plackett-Luce: each object's chance of coming first. */
  worths?: number[];
}

/** The groups that `cluster` found, as plain data. `JSON.stringify` saves it, and `assignGroups` uses it. */
export interface GroupModel {
  /** Always `"permart-groups"`. */
  format: string;
  /** The version of this format. */
  version: number;
  /** The family of all components. */
  family: FamilyName;
  /** The number of objects. */
  objects: number;
  /** Their names, if they have any. */
  names?: readonly string[];
  /** By label: the group's components. Most groups have one. */
  groups: ModelComponent[][];
}

/** The groups of some rows. */
export interface Assignment {
  /** Each row's most probable group, counted from 0. */
  labels: number[];
  /** For each row, the probability of that group. */
  membership: number[];
  /** For each row, the probability of every group. */
  probabilities: number[][];
}

const FORMAT = "permart-groups";
const FORMAT_VERSION = 1;

/** The families by name, in the order in which they are fitted. */
export const FAMILIES: Readonly<Record<FamilyName, Family>> = { mallows, hamming, "plackett-luce": plackettLuce };

export function familyOption(): z.ZodType<FamilyName> {
  return oneOf(Object.keys(FAMILIES) as FamilyName[]);
}

export function groupModel({ family, objects, names, groups }: Omit<GroupModel, "format" | "version">): GroupModel {
  return { format: FORMAT, version: FORMAT_VERSION, family, objects, ...names && { names: names.slice() }, groups };
}

/** A stored model, checked. */
export function readGroupModel(saved: unknown): GroupModel {
  const owner = "The saved model";
  const stored = parseSaved(saved, owner) as Partial<GroupModel> | null;
  if (stored?.format !== FORMAT) throw new InputError(`This is not a saved model: its format is not "${FORMAT}".`);
  const { format: _format, version, family, objects, ...rest } = stored;
  if (version !== FORMAT_VERSION) {
    throw new InputError(`${owner} has format version ${show(version)}; update permart to read it.`);
  }
  const kind = parseOptions(owner, { family: familyOption(), objects: wholeNumber(1) }, { family, objects });
  const share = positiveNumber().max(1);
  const component = family !== "plackett-luce"
    ? z.object({
      share,
      centre: z.custom<Order>((order) => !orderError(order, objects), { error: `an order of ${objects} objects` }),
      concentration: z.number().min(0).max(1000),
    })
    : z.object({ share, worths: z.array(share).length(kind.objects) });
  const shape = { names: namesOption(kind.objects), groups: z.array(z.array(component).min(1)).min(1) };
  return groupModel({ ...kind, ...parseOptions(owner, shape, rest) });
}

/** The groups of checked rankings of the model's objects. */
export function assign(model: GroupModel, rows: Dataset, step?: (share: number) => void): Assignment {
  const observe = observer(model.objects);
  const components = model.groups.flatMap((own, group) =>
    own.map((component) => ({
      group,
      logShare: Math.log(component.share),
      logProbability: FAMILIES[model.family].logProbability(component),
    }))
  );
  const probabilities = rows.map((row, index) => {
    if (index % 256 === 0) step?.(index / rows.length);
    const observation = observe(row);
    const logs = components.map(({ logShare, logProbability }) => logShare + logProbability(observation));
    const highest = Math.max(...logs);
    const weights = model.groups.map(() => 0);
    components.forEach(({ group }, at) => weights[group] += Math.exp(logs[at] - highest));
    const total = weights.reduce((sum, weight) => sum + weight);
    return weights.map((weight) => weight / total);
  });
  const membership = probabilities.map((own) => Math.max(...own));
  return { labels: probabilities.map((own, row) => own.indexOf(membership[row])), membership, probabilities };
}
