import { sum } from "simple-statistics";
import { InputError, show } from "../core/input-error.ts";

/** Each value's rank, from 1 for the smallest. Equal values share the mean of their ranks. */
export function ranks(values: readonly number[]): number[] {
  const ascending = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const ranked = new Array<number>(values.length);
  for (let first = 0, end = 0; first < values.length; first = end) {
    do end++; while (end < values.length && values[ascending[end]] === values[ascending[first]]);
    for (let tied = first; tied < end; tied++) ranked[ascending[tied]] = (first + 1 + end) / 2;
  }
  return ranked;
}

/** The sum of squares of ranks about their mean. The tests' variances follow from it, corrected for ties. */
export function rankSpread(ranked: readonly number[]): number {
  const middle = (ranked.length + 1) / 2;
  return sum(ranked.map((rank) => (rank - middle) * (rank - middle)));
}

/** Throws unless `values` is a list of finite numbers, and not an empty one. `subject` opens the message. */
export function checkNumbers(values: readonly number[], subject: string): void {
  if (ArrayBuffer.isView(values)) throw new InputError(`${subject} must be a plain array. Use Array.from.`);
  if (!Array.isArray(values) || values.length === 0) {
    throw new InputError(`${subject} must be a list of at least one number, not ${show(values)}.`);
  }
  const wrong = values.findIndex((value) => !Number.isFinite(value));
  if (wrong >= 0) {
    throw new InputError(`${subject} must be finite numbers, but item ${wrong} is ${show(values[wrong])}.`);
  }
}
