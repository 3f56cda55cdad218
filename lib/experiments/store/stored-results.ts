import { InputError, show } from "../../core/input-error.ts";
import { gather, type Results } from "../results.ts";
import { isFailure, type Run } from "../run/run.ts";
import type { Store } from "./store.ts";

const BULKY_PARTS: readonly string[] = ["order", "schedule", "trace", "measures"];

/** The results in a store. A run's bulky parts stay on disk until they are asked for, so many runs take little memory. */
export function storedResults(store: Store): Results {
  const getters = new Map(BULKY_PARTS.map((part) => [part, getter(part as keyof Run)]));
  let last: { light: Run; whole: Run } | undefined;

  function getter(part: keyof Run): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: Run): unknown {
        if (last?.light !== this) last = { light: this, whole: readAgain(store, this) };
        return last.whole[part];
      },
    };
  }

  return gather(store.manifest, (name) => {
    const stored = store.read(name);
    if (typeof stored === "string") return stored === "absent" ? "not run" : stored;
    if (stored.changed) return "other settings";
    if (isFailure(stored.outcome)) return stored.outcome;
    const light = {};
    for (const [part, value] of Object.entries(stored.outcome)) {
      Object.defineProperty(light, part, getters.get(part) ?? { value, enumerable: true });
    }
    return light as Run;
  });
}

function readAgain(store: Store, run: Run): Run {
  const stored = store.read(run);
  const outcome = typeof stored === "string" || stored.changed ? undefined : stored.outcome;
  if (outcome && !isFailure(outcome) && outcome.objective === run.objective) return outcome;
  throw new InputError(
    `Trial ${run.trial} of ${show(run.solver)} on ${show(run.problem)} has changed in ${store.folder}, or is gone. ` +
      "Read the experiment again.",
  );
}
