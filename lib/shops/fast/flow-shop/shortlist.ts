/** The entries with the lowest scores of all that are offered, in a heap with the worst on top. */
export class Shortlist {
  /** The first `count` are the entries, in no useful order. */
  readonly entries: Int32Array;
  count: number = 0;
  /** Whether an entry has ever been turned away or pushed out. */
  overflowed: boolean = false;
  readonly #scores: Float64Array;

  constructor(capacity: number) {
    this.entries = new Int32Array(capacity);
    this.#scores = new Float64Array(capacity);
  }

  /** The score that an entry must beat to be kept. */
  get toBeat(): number {
    return this.count < this.entries.length ? Infinity : this.#scores[0];
  }

  /** Empties the list. Returns its entries in ascending order, in which their parents' memory is read in one sweep. */
  take(): Int32Array {
    const taken = this.entries.slice(0, this.count).sort();
    this.count = 0;
    return taken;
  }

  offer(entry: number, score: number): void {
    const entries = this.entries, scores = this.#scores;
    let place = 0;
    if (this.count < entries.length) {
      for (place = this.count++; place > 0 && scores[(place - 1) >> 1] < score; place = (place - 1) >> 1) {
        scores[place] = scores[(place - 1) >> 1];
        entries[place] = entries[(place - 1) >> 1];
      }
    } else {
      this.overflowed = true;
      if (score >= scores[0]) return;
      for (let child = 1; child < entries.length; place = child, child = 2 * child + 1) {
        if (child + 1 < entries.length) child += Number(scores[child + 1] > scores[child]);
        if (scores[child] <= score) break;
        scores[place] = scores[child];
        entries[place] = entries[child];
      }
    }
    scores[place] = score;
    entries[place] = entry;
  }
}
