import { InputError, show } from "../../core/input-error.ts";
import { collectResults, type Results } from "../results.ts";
import { isFailure, type Maker, type Run } from "../run/run.ts";
import type { Store } from "./store.ts";

const LAZY_PARTS: readonly string[] = [
  "order",
  "choices",
  "numbers",
  "schedule",
  "front",
  "trace",
  "measures",
  "trajectory",
];

/** The results in a store. A run's large parts are read from disk on demand, so many runs take little memory. */
export function storedResults(store: Store): Results {
  const getters = new Map(LAZY_PARTS.map((part) => [part, getter(part as keyof Run)]));
  const makers = new Map<string, Maker>();
  let last: { lazy: Run; whole: Run } | undefined;

  function getter(part: keyof Run): PropertyDescriptor {
    return {
      enumerable: true,
      get(this: Run): unknown {
        if (last?.lazy !== this) last = { lazy: this, whole: readAgain(store, this) };
        return last.whole[part];
      },
    };
  }

  return collectResults(store.outline, (name) => {
    const stored = store.read(name);
    if (stored === "unknown format") return { ...name, reason: stored, file: store.path(name) };
    if (typeof stored === "string") return { ...name, reason: stored === "absent" ? "not run" : stored };
    if (stored.changed) return { ...name, reason: "other settings" };
    if (isFailure(stored.outcome)) return stored.outcome;
    const lazy = {};
    const maker = stored.outcome.madeBy ?? { kit: stored.basis.kit };
    const key = JSON.stringify(maker);
    const madeBy = makers.get(key) ?? makers.set(key, maker).get(key);
    for (const [part, value] of Object.entries({ ...stored.outcome, madeBy })) {
      Object.defineProperty(lazy, part, getters.get(part) ?? { value, enumerable: true });
    }
    return lazy as Run;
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
