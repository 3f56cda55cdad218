import assert from "node:assert/strict";
import { contrast, readProblem, runExperiment, solve } from "../../lib/mod.ts";
import { line } from "./fixtures.ts";

const ga = { algorithm: "ga", population: 10 };
const planWith = (perProblem, problems = { a: line, b: line }) => (
  { problems, solvers: { ga: { ...ga, perProblem } }, trials: 1, evaluations: 60 }
);

Deno.test("perProblem changes the options on the named problem alone, also on workers", async () => {
  const { runs } = await runExperiment(planWith({ ta002: { population: 4 } }, ["ta001", "ta002"]));
  for (const [{ problem, seed, order, generations }, population] of [[runs[0], 10], [runs[1], 4]]) {
    const again = await solve(await readProblem(problem), { ...ga, population, evaluations: 60, seed });
    assert.deepEqual([order, generations], [again.order, again.generations]);
  }
});

Deno.test("a budget in perProblem replaces the whole budget", async () => {
  const { runs } = await runExperiment(planWith({ a: { evaluations: undefined }, b: { generations: 20 } }));
  assert.deepEqual([runs[0].evaluations, runs[1].generations], [60, 20]);
});

Deno.test("a wrong perProblem is refused before any run, with its cause", async () => {
  for (
    const [perProblem, message] of [
      [{ population: 4 }, /Solver "ga": perProblem must be like/],
      [{ c: {} }, /no problem named "c"/],
      [{ a: { seed: 2 } }, /sets "seed" itself/],
      [{ a: { mutation: { module: "./mine.ts" } } }, /"mutation" names a module/],
      [{ b: { population: -1 } }, /Solver "ga" on "b": .*population/],
    ]
  ) await assert.rejects(runExperiment(planWith(perProblem)), { name: "InputError", message });
});

Deno.test("contrast counts and tests gains that come from anywhere", () => {
  const { pairs, gain, wins, ties, losses, p } = contrast([1, 2, 3, 4, 5, 0, -0.5]);
  assert.deepEqual([pairs, wins, ties, losses], [7, 5, 1, 1]);
  assert.ok(Math.abs(gain.estimate - 14.5 / 7) < 1e-12);
  // Two of the 64 ways to sign six ranks have a negative sum of at most 1, and the test is two-sided.
  assert.equal(p, 4 / 64);
  assert.throws(() => contrast([]), /contrast: the gains must be a list/);
});
