import { InputError, show } from "../core/input-error.ts";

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
