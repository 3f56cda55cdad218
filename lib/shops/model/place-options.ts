import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import type { PlaceOptions } from "./decoder.ts";
import type { Shop } from "./shop.ts";

/** Throws unless these are valid options of `place`. A decoder passes millions of them, so no schema is used. */
export function checkPlaceOptions(options: PlaceOptions, { machines }: Shop): void {
  if (Object(options) !== options) fail(`the options must be an object such as { machine: 0 }, not ${show(options)}.`);
  for (const name in options) {
    if (name === "machine" || name === "notBefore" || name === "time") continue;
    fail(`unknown option ${show(name)}.${didYouMean(name, ["machine", "notBefore", "time"])}`);
  }
  const { machine, notBefore, time } = options;
  if (machine !== undefined && (machine !== machine >>> 0 || machine >= machines.length)) {
    fail(`machine must be an index from 0 to ${machines.length - 1}, not ${show(machine)}.`);
  }
  if (notBefore !== undefined && !Number.isFinite(notBefore)) {
    fail(`notBefore must be a number, not ${show(notBefore)}.`);
  }
  if (time !== undefined && !(Number.isFinite(time) && time >= 0)) {
    fail(`time must be a number from 0, not ${show(time)}.`);
  }
}

function fail(message: string): never {
  throw new InputError(`The decoder's call of the timetable: ${message}`);
}
