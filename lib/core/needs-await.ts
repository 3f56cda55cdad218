import { InputError } from "./input-error.ts";

/** The same promise, which names the missing `await` when it is asked for a member of its result. */
export function needsAwait<Value>(owner: string, promise: Promise<Value>): Promise<Value> {
  const guard = new Proxy(Object.create(Promise.prototype), {
    get(promises: object, member: string | symbol, receiver: unknown): unknown {
      if (typeof member === "symbol" || member in promises) return Reflect.get(promises, member, receiver);
      throw new InputError(`${owner} returns a promise, which has no "${member}".`);
    },
  });
  return Object.setPrototypeOf(promise, guard);
}
