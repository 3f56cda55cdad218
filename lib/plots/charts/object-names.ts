import { InputError } from "../../core/input-error.ts";
import { counted } from "../../core/wording.ts";

/** The names that a user gave to `size` objects, or else their numbers from 1. */
export function objectNames(owner: string, size: number, names?: readonly string[]): readonly string[] {
  if (names && names.length !== size) {
    throw new InputError(`${owner}: the order has ${counted(size, "object")}, but ${counted(names.length, "name")}.`);
  }
  return names ?? Array.from({ length: size }, (_, object) => String(object + 1));
}
