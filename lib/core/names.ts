import leven from "leven";
import { InputError, show } from "./input-error.ts";

/** ` Did you mean "x"?` for the name nearest to a misspelt one, or nothing when none is near. */
export function didYouMean(misspelt: string, names: Iterable<string>): string {
  if (misspelt === "") return "";
  const wanted = misspelt.toLowerCase().slice(0, 100);
  let nearest: string | undefined;
  let shortest = Math.max(1, Math.floor(wanted.length / 2)) + 1;
  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= shortest) continue;
    // Among names that are equally near, one with the same letters in another order is meant.
    const distance = leven(wanted, name.toLowerCase()) - (lettersOf(name) === lettersOf(wanted) ? 0.5 : 0);
    if (distance < shortest) [nearest, shortest] = [name, distance];
  }
  return nearest === undefined ? "" : ` Did you mean ${show(nearest)}?`;
}

function lettersOf(name: string): string {
  return [...name.toLowerCase()].sort().join("");
}

/** The entry of `table` with this name. `kind` says what was asked for, such as "encoder". */
export function lookUp<Value>(table: Readonly<Record<string, Value>>, name: string, kind: string): Value {
  if (Object.hasOwn(table, name)) return table[name];
  const names = Object.keys(table);
  throw new InputError(`Unknown ${kind} ${show(name)}.${didYouMean(name, names)} Choose from: ${names.join(", ")}.`);
}
