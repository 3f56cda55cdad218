// @ts-nocheck: AssemblyScript, a part of ../flow-shop.ts and ../flow-objectives.ts.

/** The running maximum of four numbers, which goes on from the last lane of `before`. */
export function risingMaximum(values: v128, before: v128): v128 {
  values = i32x4.max_s(values, i32x4.shuffle(values, values, 0, 0, 1, 2));
  values = i32x4.max_s(values, i32x4.shuffle(values, values, 0, 1, 0, 1));
  return i32x4.max_s(values, i32x4.shuffle(before, before, 3, 3, 3, 3));
}
