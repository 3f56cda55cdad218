import { show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { cellOf, type Place, type Report } from "./report.ts";

/** Removes the decimals that a program has added to a whole number (2.0, 2.00e+00). Any other name is unchanged. */
export function plainName(name: string): string {
  if (!/^\d+([.,]\d+(e[+-]\d+)?|e\+\d\d)$/i.test(name)) return name;
  const value = Number(name.replace(",", "."));
  return Number.isSafeInteger(value) ? String(value) : name;
}

/** Compares names as people sort them, M2 before M10, with the same result in every locale. */
export function naturally(a: string, b: string): number {
  const sortable = (name: string): string => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(20, "0"));
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return compare(sortable(a), sortable(b)) || compare(a, b);
}

/** Finds a name's index. An unknown name is reported once, with the nearest known name, and gives `undefined`. */
export type NameIndex = (name: string, place: Place) => number | undefined;

/** `kind` and `among` word the error, as in `job "x" is not in operations.csv`. */
export function nameIndex(
  names: readonly string[],
  { kind, among, report }: { kind: string; among: string; report: Report },
): NameIndex {
  const indices = new Map(names.map((name, index) => [name, index]));
  const reported = new Set<string>();
  // Neighbouring rows mostly have the same name, and comparing is quicker than looking up.
  let [last, index]: [string?, number?] = [];
  return (name, place) => {
    if (name !== last) index = indices.get(last = name) ?? indices.get(plainName(name));
    if (index !== undefined || reported.has(name)) return index;
    reported.add(name);
    const error = name ? `${show(name)} is not ${among}.${didYouMean(name, names)}` : "is empty.";
    report.error(cellOf(place, name), `${kind} ${error}`);
  };
}

/**
 * Refuses a name that is probably a slip, where nothing lists the right ones: one that differs from an earlier name only in
 * its case or spacing, or that joins other names, as "M1, M2" does. `places` has the first place of each name.
 */
export function checkSpellings(kind: string, places: ReadonlyMap<string, Place>, report: Report): void {
  const seen = new Map<string, string>();
  for (const [name, place] of places) {
    const key = name.normalize("NFKC").toLowerCase().replace(/[\s_]|\.$/g, "");
    // A single letter in the other case is more often a symbol of its own than a slip.
    const earlier = name.length > 1 && seen.get(key);
    const parts = name.split(/\s*(?:[,;|/+=~>]| or )\s*/);
    if (earlier) {
      report.error(place, `${show(name)} is nearly the same as ${show(earlier)}. Write them alike, or rename one.`);
    } else if (
      kind !== "job" && parts.length > 1 && parts[kind === "machine" ? "some" : "every"]((part) => places.has(part))
    ) {
      report.error(
        place,
        `${show(name)} names several ${kind}s. Give each its own ${kind === "machine" ? "row" : "cell"}.`,
      );
    }
    seen.set(key, earlier || name);
  }
}
