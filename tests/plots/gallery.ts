// Draws the pictures in docs/gallery, as part of `deno task reference`.
import * as art from "../../lib/mod.ts";

const { permutations } = await art.readPermutations("data/example-rankings.csv");
const groups = art.cluster(permutations);
const solvers = Object.fromEntries(["ga", "annealing", "tabu", "swarm"].map((algorithm) => [algorithm, { algorithm }]));
const experiment = await art.runExperiment({ problems: ["ta011"], solvers, evaluations: 5000 });
const { runs } = experiment;
const pictures = {
  "cluster": art.clusterPlot(permutations, groups.labels),
  "groups": art.groupPlot(groups),
  "group-scores": art.groupScorePlot(groups),
  "box": experiment.boxPlot(),
  "heatmap": art.heatmapPlot(runs, { x: "trial", y: "solver", value: "objective" }),
  "critical-difference": experiment.criticalDifferencePlot(),
  "figure": art.figure({
    marks: [art.Plot.dot(runs, { x: "trial", y: "objective", stroke: "solver", symbol: "solver" })],
  }),
};
for (const [name, picture] of Object.entries(pictures)) await picture.save(`docs/gallery/${name}.svg`);
