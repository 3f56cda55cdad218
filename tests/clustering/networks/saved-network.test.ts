import assert from "node:assert/strict";
import { ArtNetwork } from "../../../lib/clustering/networks/art-network.ts";
import { perturbedSeeds } from "../../../lib/clustering/perturbed-seeds.ts";

const { permutations } = perturbedSeeds({ objects: 70, seeds: 4, perSeed: 25, degree: 8 });

Deno.test("a loaded network goes on exactly as the saved one does", () => {
  for (const encoder of ["matrix", "base2", "adjacency", "precedence"] as const) {
    for (const kind of ["art1", "improved"] as const) {
      const network = new ArtNetwork({ network: kind, encoder, halfWidth: 1, vigilance: 0.55, tie: "replace" });
      network.learnAll(permutations.slice(0, 50));
      const loaded = ArtNetwork.fromJSON(JSON.stringify(network));
      assert.deepEqual(loaded.learnAll(permutations.slice(50)), network.learnAll(permutations.slice(50)));
      assert.deepEqual(loaded.toJSON(), network.toJSON());
    }
  }
});

Deno.test("an untrained network keeps its settings", () => {
  const loaded = ArtNetwork.fromJSON(JSON.stringify(new ArtNetwork({ encoder: "none", neurons: 1 })));
  assert.deepEqual(loaded.learnAll([[1, 0], [0, 1]]), [0, 0]);
});

Deno.test("your own encoder must be passed again, and no other", () => {
  const encoder = { length: (size: number) => size, ones: (order: readonly number[]) => [order[0]] };
  const network = new ArtNetwork({ encoder });
  network.learnAll([[0, 1, 2], [2, 1, 0]]);
  assert.equal(ArtNetwork.fromJSON(network.toJSON(), { encoder }).predict([2, 0, 1]), 1);
  assert.throws(() => ArtNetwork.fromJSON(network.toJSON()), /Pass it again/);
  assert.throws(() => ArtNetwork.fromJSON(new ArtNetwork().toJSON(), { encoder }), /"matrix", so pass none/);
  assert.throws(() => ArtNetwork.fromJSON(network.toJSON(), { encode: encoder } as never), /unknown option "encode"/);
});

Deno.test("a damaged network is refused", () => {
  const network = new ArtNetwork({ halfWidth: 0 });
  network.learn([2, 0, 1]);
  const saved = network.toJSON();
  const cases: [unknown, RegExp][] = [
    [JSON.stringify(saved).slice(0, -3), /not valid JSON/],
    ["null", /not a saved network/],
    [{ ...saved, version: 2 }, /format version 2/],
    [{ ...saved, size: undefined }, /size is missing/],
    [{ ...saved, settings: { vigilance: 2 } }, /vigilance must be/],
    [{ ...saved, prototypes: [[9]] }, /ascending indices from 0 to 8/],
    [{ ...saved, prototypes: [[3, 3]] }, /ascending indices/],
    [{ ...saved, prototypes: [[0, 2]] }, /not one of the matrix encoder's/],
    [{ ...saved, settings: { neurons: 1 }, prototypes: [[0], [1]] }, /2 prototypes but only 1 neurons/],
  ];
  for (const [damaged, message] of cases) {
    assert.throws(() => ArtNetwork.fromJSON(damaged as string), { name: "InputError", message });
  }
});
