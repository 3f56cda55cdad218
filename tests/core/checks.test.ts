import assert from "node:assert/strict";
import * as z from "zod";
import { show } from "../../lib/core/input-error.ts";
import { didYouMean, lookUp } from "../../lib/core/names.ts";
import { fraction, namedFunction, oneOf, parseOptions, positiveNumber, wholeNumber } from "../../lib/core/options.ts";

const SHAPE = {
  count: wholeNumber(1, 9).default(3),
  share: fraction().default(0.5),
  seconds: positiveNumber().optional(),
  side: oneOf(["left", "right"]).default("left"),
  round: namedFunction({ down: Math.floor, up: Math.ceil }).prefault("down"),
  inner: z.strictObject({ depth: z.number().min(1) }).optional(),
};

Deno.test("options get their defaults, and a name becomes its function", () => {
  assert.deepEqual(parseOptions("f", SHAPE), { count: 3, share: 0.5, side: "left", round: Math.floor });
  assert.equal(parseOptions("f", SHAPE, { count: undefined }).count, 3);
  assert.equal(parseOptions("f", SHAPE, { round: "up" }).round, Math.ceil);
  assert.equal(parseOptions("f", SHAPE, { round: Math.round }).round, Math.round);
});

Deno.test("a wrong option is named, with its value and what it must be", () => {
  const cases: [unknown, string | RegExp][] = [
    [{ share: 1.5 }, "f: share must be a number from 0 to 1, not 1.5."],
    [{ share: NaN }, "f: share must be a number from 0 to 1, not NaN."],
    [{ count: "3" }, 'f: count must be a whole number from 1 to 9, not "3".'],
    [{ count: 2.5 }, "f: count must be a whole number from 1 to 9, not 2.5."],
    [{ seconds: Infinity }, "f: seconds must be a number above 0, not Infinity."],
    [{ side: null }, "f: side must be one of left, right, not null."],
    [{ round: "toString" }, 'f: round must be one of down, up, or a function, not "toString".'],
    [{ inner: {} }, "f: inner.depth is missing; it must be a number."],
    [{ inner: { depth: 0 } }, "f: inner.depth must be at least 1, not 0."],
    [{ inner: { depth: 1, deep: 1 } }, 'f: unknown option "inner.deep".'],
    [{ shar: 1 }, /^f: unknown option "shar"\. Did you mean "share"\? The options are: count, share, /],
    [{ count: 0, share: 2 }, /count must be .*\nf: share must be/],
    [5, "f: the options must be an object, not 5."],
  ];
  for (const [options, message] of cases) {
    assert.throws(() => parseOptions("f", SHAPE, options), { name: "InputError", message });
  }
});

Deno.test("only a near name is suggested", () => {
  assert.equal(didYouMean("Blue 500", ["Red 1l", "Blue 500ml"]), ' Did you mean "Blue 500ml"?');
  assert.equal(didYouMean("MATRIX", ["base2", "matrix"]), ' Did you mean "matrix"?');
  assert.equal(didYouMean("zebra", ["base2", "matrix"]), "");
});

Deno.test("looking up a name does not find what every object inherits", () => {
  assert.equal(lookUp({ one: 1 }, "one", "number"), 1);
  for (const name of ["__proto__", "constructor"]) {
    assert.throws(() => lookUp({ one: 1 }, name, "number"), /^InputError: Unknown number .* Choose from: one\.$/);
  }
});

Deno.test("any value can be quoted in a line", () => {
  const circular: unknown[] = [1];
  circular.push(circular);
  assert.equal(show(circular), "[1, […]]");
  assert.equal(show("a\nb"), '"a\\nb"');
  assert.equal(show(Object.create(null)), "an object");
  assert.equal(show(Symbol("x")), "Symbol(x)");
  assert.equal(show(new Uint8Array(1e6)).length, 61);
});
