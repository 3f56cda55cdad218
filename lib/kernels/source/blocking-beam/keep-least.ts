// @ts-nocheck: AssemblyScript, a part of ../blocking-beam.ts.

/** Moves the `kept` least of `count` different 64-bit numbers to the front, and returns the greatest of those (Hoare 1961). */
export function keepLeast(list: usize, count: i32, kept: i32): i64 {
  const wanted = list + 8 * (kept - 1);
  for (let first = list, last = list + 8 * (count - 1); first < last;) {
    const pivot = load<i64>(wanted);
    store<i64>(wanted, load<i64>(last));
    // Every number is swapped, so that no branch depends on it.
    let border = first;
    for (let at = first; at < last; at += 8) {
      const value = load<i64>(at);
      store<i64>(at, load<i64>(border)), store<i64>(border, value);
      border += 8 * usize(value < pivot);
    }
    store<i64>(last, load<i64>(border)), store<i64>(border, pivot);
    if (border == wanted) break;
    if (border < wanted) first = border + 8;
    else last = border - 8;
  }
  return load<i64>(wanted);
}
