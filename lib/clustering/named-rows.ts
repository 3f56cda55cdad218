// How the names of objects and rows reach `cluster`, and how new rows are matched to the objects of earlier ones.
import * as z from "zod";
import { groupBy } from "../core/group-by.ts";
import { InputError, show } from "../core/input-error.ts";
import { didYouMean } from "../core/names.ts";
import { identity, isList } from "../core/order.ts";
import { checkDataset, type Dataset, type PartialRankings, withObjects } from "../core/partial-rankings.ts";
import { counted, listed } from "../core/wording.ts";
import type { ClusterQualityOptions } from "./cluster-quality.ts";
import type { Batch } from "./criteria/check-batch.ts";

/** Rankings as a list, or as an object that has them as `permutations`, such as what `readPermutations` returns. */
export type RankingData = Batch | PartialRankings | {
  permutations: Batch | PartialRankings;
  names?: readonly string[];
  ids?: readonly string[];
};

/** Rankings to assign to groups. A row lists some or all objects by number or by name, and a nested list is a tie. */
export type NewRankings = RankingData | readonly ArrayLike<number | string | readonly (number | string)[]>[];

/** The objects that some rows rank. */
export interface Objects {
  objects: number;
  names?: readonly string[];
  /** What the rows called them, if the option `names` has replaced that. */
  formerNames?: readonly string[];
}

/** What `cluster` knows beside the rows. */
export interface Known extends ClusterQualityOptions {
  names?: readonly string[];
  ids?: readonly string[];
  /** Checks new rows, and gives them the objects' numbers. */
  match(data: NewRankings): Dataset;
}

interface NamedRows {
  rows: Dataset;
  names?: readonly string[];
  ids?: readonly string[];
}

/** The option `names`, for this many objects. */
export function namesOption(objects: number): z.ZodType<readonly string[] | undefined> {
  const error = `a list of ${counted(objects, "different name")}`;
  return z.array(z.string(), { error }).refine(
    (names) => names.length === objects && new Set(names).size === objects,
    { error },
  ).optional();
}

/** The rows, unchecked, with whatever names came with them. */
export function unwrap(data: NewRankings): NamedRows {
  const { permutations = data, names, ids } = Object(data);
  return { rows: permutations, names: names ?? permutations?.names, ids };
}

/** Names that came with the rows, if they fit. A file may repeat one, which then gets its object's number. */
export function distinctNames(names: unknown, objects: number): string[] | undefined {
  if (!Array.isArray(names) || names.length !== objects) return undefined;
  const counts = groupBy(names, String);
  return names.map((name, object) => counts.get(String(name))!.length > 1 ? `${name} (${object + 1})` : String(name));
}

/** The objects as a summary calls them: by name, or else by number from 1. */
export function allNames({ objects, names }: Objects): readonly string[] {
  return names ?? identity(objects).map((object) => String(object + 1));
}

/** New rows, checked, under the numbers that the known objects have. `owner` opens every message. */
export function matchRows(data: NewRankings, known: Objects, owner: string): Dataset {
  const { rows, names: given } = unwrap(data);
  if (!Array.isArray(rows) || !rows.every(isList)) {
    throw new InputError(`${owner}: the rows must be a list of rankings, such as [[0, 2], [1]], not ${show(rows)}.`);
  }
  // A reader marks its rows with `names`, which it leaves undefined for a file that counts the objects from 1.
  const own = distinctNames(given, given?.length ?? 0);
  const nameInData = (object: number): string | undefined =>
    own?.[object] ?? ("names" in rows ? String(object + 1) : undefined);
  const knownNames = allNames(known);
  const numbers = new Map(
    [known.formerNames ?? [], knownNames].flatMap((list) => list.map((name, object) => [name, object])),
  );
  const matched = rows.map((row: ArrayLike<unknown>, index) => {
    function numberOf(object: unknown): number {
      const name = typeof object === "number" ? nameInData(object) : object;
      if (typeof name !== "string") return object as number;
      if (numbers.has(name)) return numbers.get(name)!;
      const hint = didYouMean(name, knownNames) || ` They are ${listed(knownNames)}.`;
      throw new InputError(`${owner}: ${show(name)}, in row ${index + 1}, is not one of the ranked objects.${hint}`);
    }
    return Array.from(row, (place) => Array.isArray(place) ? place.map(numberOf) : numberOf(place));
  });
  withObjects(matched, known.objects);
  if (matched.length > 0) checkDataset(matched, owner);
  return matched;
}
