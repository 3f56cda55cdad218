// @ts-nocheck: AssemblyScript, which its own compiler checks. `deno task kernels` builds ../swaps.wasm.

// Taillard's (1991) robust tabu search for quadratic assignment, a vector of swaps at a time.
//
// quadratic-assignment/tabu-search.ts lays out the memory in rows, each padded to whole vectors, and squares of rows:
//   order, best   a row each: the facility at each place, in 32 bits
//   scratch       three rows, for the differences that a swap makes
//   table         by place and facility, the cost of its flows if it stood there and the others stayed
//   changes       below the diagonal, what swapping two places adds to the cost; NaN elsewhere
//   tabuUntil     by place and facility, the step until which it is tabu there, in 32 bits
//   own           by place and facility, the product of the two diagonals
//   terms         the distances and the flows of one or two terms, as `termsOf` gives them

let size: i32;
let terms: i32;
let row: usize;
let square: usize;
let table: usize;
let changes: usize;
let tabuUntil: usize;
let state: u32;
let tenure: i32;
let step: i32;
/** The current cost and the lowest so far, minus the cost at the start. */
let cost: f64;
let lowest: f64;
/** The best swap that is allowed next. */
let nextChange: f64;
let nextFirst: i32;
let nextSecond: i32;

export function setUp(places: i32, termCount: i32, rowBytes: usize): void {
  size = places, terms = termCount, row = rowBytes, square = size * row;
  table = 5 * row, changes = table + square, tabuUntil = changes + square;
}

function facilityAt(place: i32): i32 {
  return load<i32>(4 * place);
}

function cell<Value>(matrix: usize, down: i32, across: i32): usize {
  return matrix + down * row + across * sizeof<Value>();
}

function distancesOf(term: i32): usize {
  return tabuUntil + (2 + 2 * term) * square;
}

function consider(first: i32, second: i32, change: f64): void {
  // Swaps of facilities that are alike change nothing, and would keep the search from ever climbing.
  if (change >= nextChange || change == 0) return;
  const tabu = load<i32>(cell<i32>(tabuUntil, first, facilityAt(second))) > step &&
    load<i32>(cell<i32>(tabuUntil, second, facilityAt(first))) > step;
  if (!tabu || cost + change < lowest) nextChange = change, nextFirst = first, nextSecond = second;
}

/** Reads from the table what it costs to swap `first` with each other place. */
function recompute<Value>(first: i32): void {
  const places = size, bytes = row, width = sizeof<Value>(), leaving = facilityAt(first);
  const distances = distancesOf(0) + first * bytes, flows = distancesOf(0) + square + leaving * bytes;
  const here = table + first * bytes, staying = load<Value>(here + leaving * width);
  let there = table, to = changes + first * bytes;
  for (let second = 0; second < places; second++, there += bytes, to += second > first ? bytes : width) {
    if (second == first) continue;
    const coming = facilityAt(second) * width;
    const change = load<Value>(here + coming) - staying + load<Value>(there + leaving * width) -
      load<Value>(there + coming) + 2 * load<Value>(distances + second * width) * load<Value>(flows + coming);
    store<Value>(to, change);
    if (change < nextChange) inline.always(consider(first, second, change));
  }
}

function addProducts<Value>(byPlace: usize, byFacility: usize): void {
  const places = size, end = byFacility + row;
  for (let place = 0, to = table; place < places; place++) {
    const factor = v128.splat<Value>(load<Value>(byPlace + place * sizeof<Value>()));
    for (let from = byFacility; from < end; from += 16, to += 16) {
      v128.store(to, v128.add<Value>(v128.load(to), v128.mul<Value>(factor, v128.load(from))));
    }
  }
}

/** Brings the table and the changes up to date for one term, before the order changes. The last term also chooses the next swap. */
function update<Value>(term: i32, first: i32, second: i32): void {
  const byPlace = 2 * row, byFacility = 3 * row, inOrder = 4 * row, places = size, bytes = row;
  const distances = distancesOf(term), flows = distances + square;
  for (let at: usize = 0; at < bytes; at += 16) {
    const here = v128.load(distances + first * row + at), there = v128.load(distances + second * row + at);
    const out = v128.load(flows + facilityAt(first) * row + at),
      into = v128.load(flows + facilityAt(second) * row + at);
    v128.store(byPlace + at, v128.sub<Value>(here, there));
    v128.store(byFacility + at, v128.sub<Value>(into, out));
  }
  addProducts<Value>(byPlace, byFacility);
  for (let place = 0; place < places; place++) {
    store<Value>(inOrder + place * sizeof<Value>(), load<Value>(byFacility + facilityAt(place) * sizeof<Value>()));
  }
  // The update does not hold for swaps of these two places. NaN keeps them out of the choice until `recompute` runs.
  store<Value>(inOrder + first * sizeof<Value>(), NaN);
  store<Value>(inOrder + second * sizeof<Value>(), NaN);
  const laneBits = sizeof<Value>() == 4 ? 0xf : 0xff;
  let threshold = v128.splat<Value>(term == terms - 1 ? Infinity : -Infinity);
  for (let place = 1; place < places; place++) {
    const end = usize(place * sizeof<Value>()), line = changes + place * bytes;
    const distance = v128.splat<Value>(load<Value>(byPlace + end)),
      flow = v128.splat<Value>(load<Value>(inOrder + end));
    for (let at: usize = 0; at < end; at += 16) {
      const farther = v128.sub<Value>(distance, v128.load(byPlace + at));
      const more = v128.sub<Value>(v128.load(inOrder + at), flow);
      const change = v128.add<Value>(v128.load(line + at), v128.mul<Value>(farther, more));
      v128.store(line + at, change);
      let lanes = v128.bitmask<i8>(v128.lt<Value>(change, threshold));
      while (lanes != 0) {
        const lane = ctz(lanes);
        lanes ^= laneBits << lane;
        inline.always(consider(place, i32((at + lane) / sizeof<Value>()), load<Value>(line + at + lane)));
        threshold = v128.splat<Value>(nextChange as Value);
      }
    }
  }
}

/** The step at which a new tabu ends. Most are short, and a few last up to `tenure` steps. */
function tabuEnd(): i32 {
  state ^= state << 13, state ^= state >> 17, state ^= state << 5;
  const share = f64(state) / 4294967296;
  return step + 2 + i32(share * share * share * tenure);
}

function swap<Value>(first: i32, second: i32): void {
  const leaving = facilityAt(first), coming = facilityAt(second);
  store<i32>(cell<i32>(tabuUntil, first, leaving), tabuEnd());
  store<i32>(cell<i32>(tabuUntil, second, coming), tabuEnd());
  step++;
  nextChange = Infinity;
  for (let term = 0; term < terms; term++) update<Value>(term, first, second);
  store<i32>(4 * first, coming);
  store<i32>(4 * second, leaving);
  recompute<Value>(first);
  recompute<Value>(second);
}

function start<Value>(seed: u32, maxTenure: i32): void {
  state = seed | 1, tenure = maxTenure, step = 0, cost = 0, lowest = 0, nextChange = Infinity;
  memory.copy(row, 0, row);
  memory.fill(tabuUntil, 0, square);
  memory.copy(table, tabuUntil + square, square);
  for (let term = 0; term < terms; term++) {
    const distances = distancesOf(term), flows = distances + square;
    for (let place = 0; place < size; place++) {
      addProducts<Value>(distances + place * row, flows + facilityAt(place) * row);
    }
  }
  for (let at = changes; at < tabuUntil; at += 16) v128.store(at, v128.splat<Value>(NaN));
  for (let first = 0; first < size; first++) recompute<Value>(first);
}

/** Takes some steps, or fewer if no swap is allowed. Returns how far the best order is below the start. */
function advance<Value>(steps: i32): f64 {
  for (; steps > 0 && nextChange < Infinity; steps--) {
    cost += nextChange;
    const improved = cost < lowest;
    if (improved) lowest = cost;
    swap<Value>(nextFirst, nextSecond);
    if (improved) memory.copy(row, 0, row);
  }
  return -lowest;
}

export function startNarrow(seed: u32, maxTenure: i32): void {
  start<f32>(seed, maxTenure);
}

export function startWide(seed: u32, maxTenure: i32): void {
  start<f64>(seed, maxTenure);
}

export function advanceNarrow(steps: i32): f64 {
  return advance<f32>(steps);
}

export function advanceWide(steps: i32): f64 {
  return advance<f64>(steps);
}
