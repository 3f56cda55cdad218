// From rankings to a model of their groups: propose, fit, choose the size, and join.
import { InputError } from "../../core/input-error.ts";
import { identity, positionsOf } from "../../core/order.ts";
import { type Dataset, objectsIn, renumbered } from "../../core/partial-rankings.ts";
import type { Random } from "../../core/random.ts";
import { counted } from "../../core/wording.ts";
import type { FamilyName } from "./family.ts";
import type { Mixture } from "./fit.ts";
import { joinComponents } from "./join.ts";
import { FAMILIES, type GroupModel, groupModel, type ModelComponent } from "./model.ts";
import { equalRows, logFactorial, type Observation, sampleObservations } from "./observations.ts";
import { proposeByNetwork, type Proposer } from "./propose.ts";
import { bestMixture, selectMixtures } from "./select.ts";

/** How well one mixture explains the rows. */
export interface ModelScore {
  /** The family of its components. `"uniform"` is the model in which every order is equally likely. */
  family: FamilyName | "uniform";
  /** The number of distributions that it mixes; 0 for the uniform model. */
  components: number;
  /** The natural logarithm of the rows' probability. */
  logLikelihood: number;
  /** The log-likelihood less a penalty for the model's size. Higher is better. */
  score: number;
  /** Whether this is the model of the result. */
  chosen: boolean;
}

/** How to look for groups. */
export interface FindOptions {
  groups?: number;
  family?: FamilyName;
  names?: readonly string[];
  random: Random;
  /** Fits only the given number of groups, from one start. */
  quick?: boolean;
  propose?: Proposer;
  step?: (share: number) => void;
}

/** The chosen model, and how it compares with the others. */
export interface FoundGroups {
  model: GroupModel;
  scores: ModelScore[];
  /** The number of rows that the models were fitted to. */
  fittedRows: number;
}

/** More different rankings than this, or more positions in them, are sampled. */
const SAMPLE = { rows: 10_000, positions: 4_000_000, min: 100 };
/**
 * No family fits real data exactly, and with many rows a further component pays for any slight misfit. So of the families whose
 * best scores are close, the one with the fewest components wins. Close is this much per row, and this share of the lead over noise.
 */
const CLOSE = 0.02;

/** The model of the groups in checked rankings. It depends on the seed, but not on the order of the rows. */
export function findGroups(given: Dataset, options: FindOptions): FoundGroups {
  const { groups: size, family, names, random, quick = false, propose = proposeByNetwork, step = () => {} } = options;
  const objects = objectsIn(given);
  const { rows, byName } = numberedByName(given, names);
  const equal = equalRows(rows);
  if (size !== undefined && size > equal.length && !quick) {
    throw new InputError(`cluster: ${counted(equal.length, "different ranking")} cannot form ${size} groups.`);
  }
  const max = Math.max(SAMPLE.min, 10 * (size ?? 0), Math.min(SAMPLE.rows, Math.floor(SAMPLE.positions / objects)));
  const observations = sampleObservations(rows, { equal, objects, max, random });
  const families = family ? [FAMILIES[family]] : Object.values(FAMILIES);
  const wanted = size && Math.min(size, observations.length);
  const byFamily = selectMixtures(observations, { families, propose, size: wanted, quick, random, step });
  const mixtures = byFamily.flat();
  const fittedRows = observations.reduce((sum, { count }) => sum + count, 0);

  const uniform = uniformLogLikelihood(observations);
  const top = bestMixture(mixtures).score;
  const tolerance = CLOSE * Math.max(0, Math.min(fittedRows, top - uniform));
  let [best] = byFamily.map(bestMixture).filter(({ score }) => score >= top - tolerance)
    .sort((a, b) => a.components.length - b.components.length || b.score - a.score);
  let parts = joinComponents(observations, best);
  if (wanted && (quick || parts.length !== wanted)) {
    best = bestMixture(mixtures.filter(({ components }) => components.length === wanted));
    parts = identity(wanted).map((component) => [component]);
  }
  // Equal rows agree, however few they are.
  const isUniform = (wanted ?? 1) === 1 && uniform > best.score && equal.length > 1;
  const scores: ModelScore[] = [
    { family: "uniform", components: 0, logLikelihood: uniform, score: uniform, chosen: isUniform },
    ...mixtures.map((mixture) => {
      const { family, components, logLikelihood, score } = mixture;
      const chosen = !isUniform && mixture === best;
      return { family: family.name, components: components.length, logLikelihood, score, chosen };
    }),
  ];
  const model = isUniform
    ? groupModel({ family: "mallows", objects, names, groups: [[{ share: 1, centre: byName, concentration: 0 }]] })
    : groupModel({ family: best.family.name, objects, names, groups: componentsByGroup(best, parts, byName) });
  return { model, scores, fittedRows };
}

/** A reader numbers the objects as they appear, which depends on the order of the rows. Their names do not. */
export function numberedByName(rows: Dataset, names?: readonly string[]): { rows: Dataset; byName: number[] } {
  const byName = identity(objectsIn(rows));
  if (!names) return { rows, byName };
  byName.sort((a, b) => names[a] < names[b] ? -1 : 1);
  return { rows: renumbered(rows, positionsOf(byName)), byName };
}

/** The largest group first, with the objects under the numbers that they were given. */
function componentsByGroup({ family, components }: Mixture, parts: number[][], given: number[]): ModelComponent[][] {
  const shareOf = (part: number[]): number => part.reduce((sum, index) => sum + components[index].share, 0);
  return parts.toSorted((a, b) => shareOf(b) - shareOf(a)).map((part) =>
    part.map((index) => {
      const { share, parameters } = components[index];
      return { share, ...family.renumbered(parameters, given) as object };
    })
  );
}

function uniformLogLikelihood(observations: readonly Observation[]): number {
  const ofOrder = logFactorial(observations[0].order.length);
  return observations.reduce(
    (sum, { count, shape: { ties } }) => sum + count * ties.reduce((own, size) => own + logFactorial(size), -ofOrder),
    0,
  );
}
