// What the results of `cluster` have in common, whether a mixture or a network made them.
import { identity, type Order } from "../core/order.ts";
import type { Table } from "../notebook/display/table.ts";
import type { Quality } from "./criteria/quality.ts";
import type { Reliability } from "./criteria/reliability.ts";
import type { NewRankings } from "./named-rows.ts";
import type { ClusterSettings } from "./settings.ts";

/** One cluster of permutations. */
export interface Cluster {
  /** The number of its members. */
  size: number;
  /** The objects in order of their mean position in the members (Borda's rule). */
  consensus: Order;
}

/** The result of `cluster`. It shows as a short summary, which counts from 1. */
export interface Clustering<Settings = ClusterSettings> {
  /** Each row's cluster, in input order, from 0. A network's are in order of creation, and all others in order of size. */
  labels: number[];
  /** The clusters, by label. */
  clusters: Cluster[];
  /** The paper's criteria. Homogeneity needs the option `origins`. */
  quality: Quality;
  /** The settings that were used, defaults included. */
  settings: Settings;
  /** The objects' names, if they have any. */
  names?: readonly string[];
  /** How far the clusters can be trusted. It is computed when it is first read, and is not part of the JSON. */
  readonly reliability: Reliability;
  /** The labels of new rows, which may be incomplete. A network gives `undefined` to a row that fits none of its clusters. */
  predict(rows: NewRankings): (number | undefined)[];
  /** Who is in which cluster, counted from 1. */
  rowTable(): Table;
}

/** The most clusters that a summary lists. */
export const MAX_CLUSTERS_SHOWN = 10;

/** Adds members that copies, comparisons and JSON do not see. `reliability` is computed once, when it is first read. */
export function withMethods<Data extends object, Methods extends object>(
  data: Data,
  methods: Methods,
  judge: () => Reliability,
): Data & Methods & { readonly reliability: Reliability } {
  for (const [name, value] of Object.entries(methods)) Object.defineProperty(data, name, { value });
  let reliability: Reliability | undefined;
  Object.defineProperty(data, "reliability", { get: () => reliability ??= judge() });
  return data as Data & Methods & { readonly reliability: Reliability };
}

/** The objects by mean position. A tie goes to the lower name, or without names to the lower number. */
export function byMeanPosition(means: ArrayLike<number>, names?: readonly string[]): Order {
  return identity(means.length).sort((a, b) => means[a] - means[b] || (!names ? 0 : names[a] < names[b] ? -1 : 1));
}

/** What a summary calls an object. */
export function nameOf(object: number, names?: readonly string[]): string {
  return names?.[object] ?? String(object + 1);
}

/** The first column of a table of rows: the row's id, or else its number from 1. */
export function rowHeading(row: number, ids?: readonly string[]): { id: string } | { row: number } {
  return ids ? { id: ids[row] } : { row: row + 1 };
}

/** As many of the first names as fit on a line. */
export function firstNames(names: readonly string[], maxLength = 60): string {
  let line = names[0] ?? "";
  for (const name of names.slice(1)) {
    if (line.length + name.length > maxLength) return `${line}, …`;
    line += `, ${name}`;
  }
  return line;
}
