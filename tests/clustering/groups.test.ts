import assert from "node:assert/strict";
import * as art from "../../lib/mod.ts";
import { GROUPED, UNGROUPED } from "../bench/ranking-data.ts";
import { inFolder } from "../files/folder.ts";

const { assignGroups, cluster, mallowsRankings, partialRankings } = art;
const data = mallowsRankings({ objects: 14, rows: 300, groups: [60, 30, 10], concentration: 0.7, seed: 7 });
const result = cluster(data, { origins: data.origins });
const near = (found, expected, tolerance = 1e-9) =>
  assert.ok(Math.abs(found - expected) < tolerance, `${found}, not ${expected}`);

Deno.test("planted groups are found, with their number, shares, centres and family", () => {
  assert.deepEqual([result.finding, result.model.family, result.clusters.length], ["groups", "mallows", 3]);
  assert.ok(result.quality.adjustedRand > 0.97 && result.membership.every((one) => one > 1 / 3 && one <= 1));
  result.clusters.forEach(({ share, consensus }, label) => {
    near(share, [0.6, 0.3, 0.1][label], 0.02);
    assert.ok(art.kendallDistance(consensus, data.centres[label]) <= 2);
  });
  assert.equal(result.reliability.verdict, "stable");
  assert.deepEqual(JSON.parse(JSON.stringify(result)), result);
  assert.deepEqual(result.predict(data), result.labels);
});

Deno.test("copies with far swaps, and rankings that are cut short or tied, give their groups", () => {
  const swapped = art.perturbedSeeds({ objects: 20, seeds: 3, perSeed: 80, perturbation: "swaps" });
  assert.equal(art.adjustedRandIndex(cluster(swapped).labels, swapped.origins), 1);
  const rows = data.permutations.map((row, at) => at % 2 ? row.slice(0, 5) : [row.slice(0, 2), ...row.slice(2)]);
  assert.ok(art.adjustedRandIndex(cluster(partialRankings(rows, { objects: 14 })).labels, data.origins) > 0.9);
});

Deno.test("noise is no agreement, and one group is one group", () => {
  const [noise, one] = [0, 0.5].map((concentration) =>
    cluster(mallowsRankings({ objects: 15, rows: 200, groups: 1, concentration }))
  );
  assert.deepEqual([noise.finding, noise.clusters.length, one.finding], ["no agreement", 1, "one group"]);
  near(noise.scores[0].logLikelihood, -200 * Math.log(1_307_674_368_000), 1e-6);
  assert.match(Deno.inspect(noise), /no agreement at all/);
});

Deno.test("one group whose shape no family has takes several components, which are joined again", () => {
  const thurstone = UNGROUPED["Thurstone, noise of 2 places (6, 1, 5,000)"](101);
  const shifts = GROUPED["3 random shifts (10, 3, 600)"](101);
  const lumpy = UNGROUPED["2 random shifts (8, 1, 1,000)"](109);
  for (
    const [rows, family, groups] of [[thurstone, "plackett-luce", 1], [shifts, "mallows", 3], [lumpy, "mallows", 1]]
  ) {
    const { model } = cluster(rows, { family });
    assert.ok(model.groups.flat().length > groups);
    assert.equal(model.groups.length, groups);
  }
});

Deno.test("a family that needs fewer components for nearly the same score is chosen, and the summary says so", () => {
  const close = cluster(GROUPED["Thurstone, noise of 1.5 places (6, 3, 5,000)"](106));
  assert.equal(close.clusters.length, 3);
  assert.match(Deno.inspect(close), /below the best with \d+ components, which is too little/);
});

Deno.test("the summary explains a share that is not the group's part of the rows", () => {
  const rows = mallowsRankings({ centres: [[0, 1, 2, 3], [1, 3, 0, 2]], groups: [3, 1], concentration: 0.8 });
  const overlapping = cluster(rows, { groups: 2, family: "mallows" });
  assert.ok(Math.abs(overlapping.clusters[0].size / 600 - overlapping.clusters[0].share) > 0.01);
  assert.match(Deno.inspect(overlapping), /counts in each share by its probability/);
  assert.doesNotMatch(Deno.inspect(result), /counts in each share/);
});

Deno.test("rows still match after the option names has renamed their objects", () => {
  const rows = { permutations: data.permutations.slice(0, 40), names: [..."abcdefghijklmn"] };
  const renamed = cluster(rows, { names: [..."ABCDEFGHIJKLMN"] });
  assert.deepEqual(renamed.predict(rows), renamed.labels);
});

Deno.test("a group's figures equal a hand calculation", () => {
  const rows = [...Array(30).fill([0, 1, 2, 3]), ...Array(10).fill([1, 0, 2, 3]), ...Array(20).fill([3, 2, 1, 0])];
  const [first] = cluster(rows, { groups: 2, family: "mallows", names: [..."abcd"] }).clusters;
  assert.deepEqual([first.size, first.consensusNames, first.meanPositions], [40, [..."abcd"], [0.25, 0.75, 2, 3]]);
  near(first.agreement, 1 - 10 / (40 * 6));
  assert.deepEqual(first.distinctive.map(({ name, shift }) => [name, shift]), [["d", 3], ["a", -2.75], ["b", -1.25]]);
});

Deno.test("a file's names travel with its rows, whose order does not matter", async () => {
  const [header, ...lines] = Deno.readTextFileSync("data/example-rankings.csv").trim().split("\n").slice(0, 121);
  const files = { "a.csv": [header, ...lines].join("\n"), "b.csv": [header, ...lines.toReversed()].join("\n") };
  await inFolder(files, async (folder) => {
    const [a, b] = [await art.readPermutations(`${folder}/a.csv`), await art.readPermutations(`${folder}/b.csv`)];
    const [first, second] = [cluster(a), cluster(b.permutations)];
    const named = ({ clusters }) => clusters.map(({ share, consensusNames }) => [share, consensusNames]);
    assert.deepEqual([first.labels, first.scores, named(first)], [
      second.labels.toReversed(),
      second.scores,
      named(second),
    ]);
    assert.deepEqual(first.reliability, second.reliability);
    assert.deepEqual(first.predict(b), second.labels);
    assert.match(Deno.inspect(first), /Chocolate/);
    assert.equal(first.rowTable().rows[0].id, "T001");
  });
});

Deno.test("a file that counts from 1 is matched by its numbers to a model whose file counted from 0", () =>
  inFolder({ "new.csv": "1,2\n2,1\n" }, async (folder) => {
    const model = { ...JSON.parse(Deno.readTextFileSync("tests/data/groups-1/model.json")), names: ["1", "0", "2"] };
    const loaded = await art.readPermutations(`${folder}/new.csv`);
    assert.deepEqual(assignGroups(model, loaded), assignGroups(model, [["1", "2"], ["2", "1"]]));
  }));

Deno.test("the option groups gives that many, also of noise", () => {
  for (const groups of [1, 2, 7]) assert.equal(cluster(data, { groups, family: "mallows" }).clusters.length, groups);
  assert.equal(cluster(mallowsRankings({ objects: 15, rows: 40, concentration: 0 }), { groups: 4 }).clusters.length, 4);
});

Deno.test("the smallest inputs have an answer, which shows and draws", async () => {
  const few = (rows, objects) => mallowsRankings({ objects, rows, groups: 1, concentration: 1 }).permutations;
  const tied = partialRankings([[[0, 1, 2]], [[0, 1, 2]]], { objects: 3 });
  for (
    const rows of [
      [[0]],
      [[0], [0]],
      [[1, 0]],
      [[0, 1], [1, 0]],
      Array(9).fill([2, 0, 1]),
      tied,
      few(2, 20),
      few(5, 20),
      few(20, 500),
    ]
  ) {
    const small = cluster(rows);
    assert.equal(small.clusters.length, 1);
    assert.deepEqual(assignGroups(JSON.stringify(small.model), rows).labels, small.labels);
    const shown = [Deno.inspect(small), await art.groupPlot(small).svg(), await art.groupScorePlot(small).svg()];
    assert.doesNotMatch(shown.join() + JSON.stringify([small, small.reliability]), /NaN|null|undefined|Infinity/);
  }
  assert.equal(cluster(few(1, 20)).finding, "one group");
  const two = mallowsRankings({ objects: 500, rows: 20, groups: 2, concentration: 0.1 });
  assert.equal(art.adjustedRandIndex(cluster(two).labels, two.origins), 1);
});

Deno.test("saved models of version 1 give the probabilities of Bayes's rule", () => {
  const [luce, mallows] = ["model", "mallows"].map((name) => Deno.readTextFileSync(`tests/data/groups-1/${name}.json`));
  const { labels, membership } = assignGroups(luce, [["Tea"], ["Milk"]]);
  assert.deepEqual(labels, [0, 1]);
  near(membership[0], 0.42 / 0.46);
  near(membership[1], 0.11 / 0.17);
  near(assignGroups(mallows, [[0, 1, 2]]).membership[0], 1 / (1 + Math.exp(-3)));
  assert.throws(() => assignGroups(luce.replace('"version":1', '"version":2'), []), /format version 2; update permart/);
  assert.throws(() => assignGroups(mallows.replace("[2,1,0]", "[2,2,0]"), []), /centre must be an order of 3 objects/);
  assert.throws(() => assignGroups(luce, [["Tee"]]), /"Tee", in row 1, is not one .* Did you mean "Tea"/);
});

Deno.test("options that cannot be met are named", () => {
  assert.throws(() => cluster([[0, 1], [0, 1]], { groups: 2 }), /1 different ranking cannot form 2 groups/);
  assert.throws(() => cluster(data, { groups: 2, vigilance: 0.4 }), /vigilance asks for a network's own clusters/);
  assert.throws(() => cluster(data, { names: ["a"] }), /names must be a list of 14 different names/);
  assert.throws(() => art.groupPlot(cluster(data, { network: "art1" })), /without a network's options/);
});
