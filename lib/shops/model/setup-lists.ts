import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";
import { isList } from "../../core/order.ts";
import { listed } from "../../core/wording.ts";
import type { JobData } from "./shop.ts";

/** Checks a shop's lists `setupAfter`, and extends those that end before its last job. A shared list stays shared. */
export class SetupLists {
  readonly #names: readonly string[];
  /** By job: the job whose entry it takes if a list has none for it. */
  readonly #alike: (number | undefined)[];
  readonly #completed: Map<ArrayLike<number> | undefined, ArrayLike<number>> = new Map();
  /** The jobs after which a setup was taken to be 0, though other jobs are followed by one. */
  readonly #assumed: Set<string> = new Set();

  constructor(jobs: readonly JobData[], names: readonly string[]) {
    this.#names = names;
    const indices = new Map(names.map((name, job) => [name, job]));
    this.#alike = jobs.map(({ setupsLike }, job) => {
      if (setupsLike === undefined || indices.get(setupsLike)! < job) return indices.get(setupsLike!);
      const hint = didYouMean(String(setupsLike), names.slice(0, job));
      throw new InputError(
        `Job ${show(names[job])}: setupsLike must name an earlier job, not ${show(setupsLike)}.${hint}`,
      );
    });
    this.#completed.set(undefined, new Uint8Array(jobs.length));
  }

  /** The list with an entry for every job. `subject` names its operation in an error. */
  completed(list: ArrayLike<number> | undefined, subject: () => string): ArrayLike<number> {
    let completed = this.#completed.get(list);
    if (!completed) this.#completed.set(list, completed = this.#complete(list!, subject));
    return completed;
  }

  warnings(): string[] {
    if (this.#assumed.size === 0) return [];
    return [
      `The lists setupAfter have no entry for ${listed([...this.#assumed])}, so a setup after such a job takes 0. ` +
      "To use another job's entries, give its name as setupsLike.",
    ];
  }

  #complete(list: ArrayLike<number>, subject: () => string): ArrayLike<number> {
    const jobs = this.#names.length;
    if (!isList(list) || list.length > jobs) {
      throw new InputError(
        `${subject()}: setupAfter must be a list of at most ${jobs} times, one per job. To leave a job out, give it a ` +
          "batch size of 0.",
      );
    }
    let longest = 0;
    for (let job = 0; job < list.length; job++) {
      const setup = list[job];
      if (!Number.isFinite(setup) || setup < 0) {
        throw new InputError(`${subject()}: a setup must be a number from 0, not ${show(setup)}.`);
      }
      if (setup > longest) longest = setup;
    }
    if (list.length === jobs) return list;
    const extended = new Float64Array(jobs);
    extended.set(list);
    for (let job = list.length; job < jobs; job++) {
      const other = this.#alike[job];
      if (other !== undefined) extended[job] = extended[other];
      else if (longest > 0) this.#assumed.add(this.#names[job]);
    }
    return extended;
  }
}
