// A solution with choices or numbers is clustered as one row: its order, then its choices, then its numbers.
import { identity, type Order } from "../../core/order.ts";
import { Random } from "../../core/random.ts";
import type { Parts, Shape, Solution } from "../../core/solution.ts";
import type { Encoder } from "./encoder.ts";

/** The fewest ones of a number, which is also the number of its levels. */
const MIN_BAND = 12;
/** The options of a choice share bits beyond this many. */
const MAX_OPTIONS = 256;
const SAMPLED_PAIRS = 8;

/** An encoder of rows. */
export interface SolutionEncoder extends Encoder {
  /** Its results need no checks. */
  readonly trusted: true;
  /** The vigilance that lets one part be half as different as in an unrelated solution, as the defaults for orders do. */
  readonly vigilance: number;
}

export function rowOf({ order, choices, numbers }: Solution): readonly number[] {
  return choices ? order.concat(choices, numbers!) : order;
}

export function rowLength({ size, choices = [], numbers = 0 }: Shape): number {
  return size + choices.length + numbers;
}

export function splitRow(row: readonly number[], { size, choices = [] }: Shape): { order: Order } & Parts {
  const end = size + choices.length;
  return { order: row.slice(0, size), choices: row.slice(size, end), numbers: row.slice(end) };
}

/**
 * The order's bits, then one bit per option of each choice, then for each number a band of ones that slides with it. The
 * parts are repeated, and the bands widened, until two unrelated solutions differ by about equally many ones in each part.
 */
export function solutionEncoder(shape: Shape, ofOrders: Encoder): SolutionEncoder {
  const { size, numbers = 0 } = shape;
  const options = (shape.choices ?? []).map((count) => Math.min(count, MAX_OPTIONS));
  const order = sampled(ofOrders, size);
  const choiceDifference = options.reduce((sum, count) => sum + 1 - 1 / count, 0);
  // Two random numbers are a third apart on average.
  const difference = Math.max(order.difference, choiceDifference, numbers * MIN_BAND / 3);
  const [orderCopies, choiceCopies] = [order.difference, choiceDifference]
    .map((own) => own && Math.round(difference / own));
  const band = numbers && Math.round(3 * difference / numbers);
  const open = identity(options.length).filter((index) => options[index] > 1);
  const orderLength = ofOrders.length(size);
  const choiceLength = choiceCopies * open.reduce((sum, index) => sum + options[index], 0);
  const otherOnes = choiceCopies * open.length + band * numbers;

  function ones(row: readonly number[]): Int32Array {
    const ofOrder = ofOrders.ones(row.slice(0, size));
    const all = new Int32Array(orderCopies * ofOrder.length + otherOnes);
    let [count, offset] = [0, 0];
    const setRun = (first: number, length: number): void => {
      for (let bit = 0; bit < length; bit++) all[count++] = offset + first + bit;
    };
    for (let copy = 0; copy < orderCopies; copy++, offset += orderLength) {
      for (let at = 0; at < ofOrder.length; at++) all[count++] = offset + ofOrder[at];
    }
    for (const index of open) {
      setRun(row[size + index] % options[index] * choiceCopies, choiceCopies);
      offset += options[index] * choiceCopies;
    }
    for (let at = size + options.length; at < row.length; at++, offset += 2 * band) {
      setRun(Math.round(row[at] * band), band);
    }
    return all;
  }

  return {
    trusted: true,
    vigilance: Math.round(100 * (1 - difference / 2 / (orderCopies * order.norm + otherOnes || 1))) / 100,
    length: () => orderCopies * orderLength + choiceLength + 2 * band * numbers,
    ones,
  };
}

/** The mean number of ones of a random order, and of those that another random order lacks. */
function sampled(encoder: Encoder, size: number): { norm: number; difference: number } {
  const random = new Random("unrelated orders");
  let [norm, difference] = [0, 0];
  for (let pair = 0; pair < SAMPLED_PAIRS; pair++) {
    const [one, other] = [0, 1].map(() => Int32Array.from(encoder.ones(random.permutation(size))).sort());
    for (let at = 0, passed = 0; at < one.length; at++) {
      while (other[passed] < one[at]) passed++;
      if (other[passed] !== one[at]) difference++;
    }
    norm += one.length;
  }
  return { norm: norm / SAMPLED_PAIRS, difference: difference / SAMPLED_PAIRS };
}
