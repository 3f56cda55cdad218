import { isLower } from "../../core/rounding.ts";
import type { Search } from "../../search/interfaces.ts";
import type { Geography } from "./neighbours.ts";
import type { Reconnection, Tour } from "./tour.ts";

/** One move of a chain, as `Tour.reconnect` takes it. */
interface Link {
  kind: Reconnection;
  ends: number[];
  /** The length of the removed edges minus that of the added edges, before the tour is closed. */
  open: number;
  /** The same with the tour closed. */
  gain: number;
}

const MAX_LINKS = 12;

/**
 * Lin and Kernighan's (1973) chain of moves, with 3-opt moves as its links as in Helsgaun (2000). Where distances are
 * asymmetric, a link may only move a segment without reversing it, as in Kanellakis and Papadimitriou (1980).
 */
export class Chain {
  /** The ends of the last chain's links, one link after another. */
  readonly ends: number[] = [];
  readonly #tour: Tour;
  readonly #geography: Geography;
  readonly #search: Search;
  #scored: number = 0;

  constructor(tour: Tour, geography: Geography, search: Search) {
    this.#tour = tour;
    this.#geography = geography;
    this.#search = search;
  }

  /** Tries to remove the edge from `city` in this direction. Returns the gain, or 0 with the tour as it was. */
  improve(city: number, direction: number): number {
    const anchor = this.#tour.step(city, direction);
    const mark = this.#tour.mark();
    let open = this.#geography.distances.between(city, anchor);
    let gain = 0;
    this.ends.length = 0;
    try {
      for (let links = 1, loose = city; links <= MAX_LINKS; links++) {
        this.#scored = 0;
        const link = this.#bestLink(anchor, loose, open);
        this.#search.spend(this.#scored);
        if (!link || (links === MAX_LINKS && link.gain === 0)) break;
        this.#tour.reconnect(link.kind, link.ends);
        this.ends.push(...link.ends);
        if (link.gain > 0) return gain = link.gain;
        loose = link.ends[5];
        open = link.open;
      }
      return 0;
    } finally {
      if (gain === 0) this.#tour.undo(mark);
    }
  }

  /** The first link that shortens the tour, or else the one that leaves most to gain. */
  #bestLink(anchor: number, loose: number, open: number): Link | undefined {
    const tour = this.#tour;
    const { distances, neighbours } = this.#geography;
    const { symmetric } = distances;
    const forward = tour.step(loose, 1) === anchor ? 1 : -1;
    let best: Link | undefined;
    for (const { city: third, distance: firstAdded } of neighbours.of(loose)) {
      if (firstAdded >= open) break;
      if (third === anchor || (symmetric && third === tour.step(loose, -forward))) continue;
      const thirdAt = tour.stepsBetween(anchor, third, forward);
      // Dropping the edge beyond the third city leaves a tour. Dropping the one before it leaves a loop to be cut open.
      for (let side = symmetric ? 1 : -1; side >= -1; side -= 2) {
        const fourth = tour.step(third, side * forward);
        if (this.#wasAdded(third, fourth)) continue;
        const afterTwo = open - firstAdded + distances.between(fourth, third);
        const flipGain = side > 0 ? this.#close(afterTwo, fourth, anchor) : 0;
        if (flipGain > 0) return { kind: "flip", ends: [anchor, loose, third, fourth], open: afterTwo, gain: flipGain };
        for (const { city: fifth, distance: secondAdded } of neighbours.of(fourth)) {
          if (secondAdded >= afterTwo) break;
          if (fifth === third || fifth === anchor) continue;
          const beforeThird = tour.stepsBetween(anchor, fifth, forward) < thirdAt;
          if (side < 0 && beforeThird) continue;
          const lastTurn = beforeThird || (side < 0 && symmetric) ? 1 : -1;
          for (let turn = beforeThird ? 1 : -1; turn <= lastTurn; turn += 2) {
            const sixth = tour.step(fifth, turn * forward);
            if (sixth === fourth || sixth === anchor) continue;
            const afterThree = afterTwo - secondAdded + distances.between(sixth, fifth);
            const gain = this.#close(afterThree, sixth, anchor);
            if (gain === 0 && ((best && afterThree <= best.open) || this.#wasAdded(fifth, sixth))) continue;
            const kind = side > 0 ? "two flips" : turn < 0 ? "move a segment" : "move and reverse a segment";
            best = { kind, ends: [anchor, loose, third, fourth, fifth, sixth], open: afterThree, gain };
            if (gain > 0) return best;
          }
        }
      }
    }
    return best;
  }

  /** Scores one candidate: the gain of closing the tour with this edge, or 0 if there is none. */
  #close(open: number, loose: number, anchor: number): number {
    this.#scored++;
    const closing = this.#geography.distances.between(loose, anchor);
    return isLower(closing, open) ? open - closing : 0;
  }

  #wasAdded(a: number, b: number): boolean {
    const { ends } = this;
    for (let at = 1; at < ends.length; at += at % 6 === 1 ? 2 : 4) {
      if (ends[at] === a ? ends[at + 1] === b : ends[at] === b && ends[at + 1] === a) return true;
    }
    return false;
  }
}
