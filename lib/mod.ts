/**
 * The public names of permart. Most work needs only these:
 *
 * - `readProblem` reads a shop or a benchmark file as a `Problem`. A problem of your own is a `size` and a `cost`.
 * - `solve` searches it and returns a `Result`, and `gantt` draws the schedule.
 * - `readShop` gives a shop as data that you can change, and `shopProblem` gives it a decoder of your own.
 * - `readPermutations` reads rankings, `cluster` groups them, and `clusterPlot` draws the groups.
 * - `runExperiment` runs a `Plan` of solvers, problems and trials. The `Experiment` has the tables, tests and figures.
 * - `table` shows and saves rows, and `help` shows the documentation of a name in a notebook.
 *
 * @module
 */

import "./notebook/set-up.ts";

// Permutations and their files
export { InputError } from "./core/input-error.ts";
export type { Rankings } from "./files/rankings/rankings.ts";
export { type LoadedPermutations, readPermutations, type ReadPermutationsOptions } from "./files/read-permutations.ts";
export type { ForceOptions } from "./files/system/output-folder.ts";
export type { SheetOptions } from "./files/tables/sheets.ts";
export { footruleDistance, hammingDistance, kendallDistance } from "./core/distances.ts";
export type { Order } from "./core/order.ts";
export type { Parts, Solution } from "./core/solution.ts";
export { type PartialRanking, type PartialRankings, partialRankings } from "./core/partial-rankings.ts";
export {
  type Perturbation,
  type PerturbationName,
  type PerturbedSeeds,
  perturbedSeeds,
  type PerturbedSeedsOptions,
} from "./clustering/perturbed-seeds.ts";
export {
  mallowsRankings,
  plackettLuceRankings,
  type SimulatedRankings,
  type SimulationOptions,
} from "./clustering/simulated-rankings.ts";
export { Random } from "./core/random.ts";

// Clustering
export { ArtNetwork } from "./clustering/networks/art-network.ts";
export type { SavedNetwork } from "./clustering/networks/saved-network.ts";
export type { NetworkOptions, NetworkSettings } from "./clustering/networks/settings.ts";
export { clusterQuality, type ClusterQualityOptions } from "./clustering/cluster-quality.ts";
export { assignGroups, cluster, type RankingOptions } from "./clustering/cluster.ts";
export type { Grouping, GroupOptions } from "./clustering/grouping.ts";
export type { RankingGroup } from "./clustering/group-profiles.ts";
export type { NewRankings, RankingData } from "./clustering/named-rows.ts";
export type { FamilyName } from "./clustering/mixture/family.ts";
export type { ModelScore } from "./clustering/mixture/find-groups.ts";
export type { Assignment, GroupModel, ModelComponent } from "./clustering/mixture/model.ts";
export { groupPlot, groupScorePlot } from "./plots/clusters/group-plots.ts";
export type { Cluster, Clustering } from "./clustering/clustering.ts";
export type { Clusterer, ClustererContext } from "./clustering/networks/clusterer.ts";
export type { Reliability } from "./clustering/criteria/reliability.ts";
export type { ClusterOptions, ClusterSettings } from "./clustering/settings.ts";
export { type SweepRow, vigilanceSweep, type VigilanceSweepOptions } from "./plots/clusters/vigilance-sweep.ts";
export { encode, type EncodeOptions, type EncoderName } from "./clustering/encoders/encode.ts";
export type { Encoder } from "./clustering/encoders/encoder.ts";
export { adjustedRandIndex } from "./clustering/criteria/adjusted-rand-index.ts";
export type { Batch } from "./clustering/criteria/check-batch.ts";
export { kMeans, type KMeansOptions } from "./clustering/criteria/k-means.ts";
export type { Criteria, Quality } from "./clustering/criteria/quality.ts";

// Problems and schedules
export { readSchedule, type ReadScheduleOptions } from "./files/read-schedule.ts";
export { type LoadedShop, readShop } from "./files/read-shop.ts";
export { writeShop } from "./files/shops/write-shop.ts";
export { generateShop, type GenerateShopOptions } from "./shops/generators/generate-shop.ts";
export { flexibleFlowShop, type ShopProblemOptions } from "./shops/kinds/flexible-flow-shop.ts";
export { type DecoderOptions, shopProblem } from "./shops/shop-problem.ts";
export type { ShopProblem } from "./shops/build-problem.ts";
export type { Decoder, Placement, PlaceOptions, Timetable } from "./shops/model/decoder.ts";
export type { PlacedOperation, Rule } from "./shops/model/rule.ts";
export type { RuleOption } from "./shops/rules/catalogue.ts";
export type { Choice, Job, JobData, Machine, Operation, Shop, ShopData } from "./shops/model/shop.ts";
export { type DecodingStep, traceDecoding } from "./shops/trace-decoding.ts";
export { type FlowShop, permutationFlowShop } from "./shops/kinds/flow-shop.ts";
export { type TaillardOptions, taillardTimes } from "./shops/generators/taillard.ts";
export { type JobShop, jobShop } from "./shops/kinds/job-shop.ts";
export { type FlexibleJobShop, flexibleJobShop, type FlexibleJobShopOptions } from "./shops/kinds/flexible-job-shop.ts";
export { generateFlexibleJobShop, type GenerateJobShopOptions } from "./shops/generators/generate-job-shop.ts";
export { linearOrdering, type LinearOrderingData } from "./problems/linear-ordering/problem.ts";
export { type Maximisation, maximising } from "./problems/maximising.ts";
export { type OpenShop, openShop } from "./shops/kinds/open-shop.ts";
export { jobTimes } from "./shops/model/job-times.ts";
export type { Objective, ObjectiveName } from "./shops/model/objectives.ts";
export type { MachineChoice, ShopOptions } from "./shops/options.ts";
export type { JobDetails, ShopDetails, Visit } from "./shops/kinds/short-forms.ts";
export type { Rows } from "./core/plain-data.ts";
export type { NamedProblemOptions, ProblemOptions } from "./problems/problem-options.ts";
export type { ProblemWithSource, ReadProblemOptions } from "./files/benchmarks/format.ts";
export { quadraticAssignment, type QuadraticAssignmentData } from "./problems/quadratic-assignment/problem.ts";
export { readProblem } from "./files/read-problem.ts";
export type { MetricName } from "./problems/travelling-salesman/metrics.ts";
export { travellingSalesman, type TravellingSalesmanData } from "./problems/travelling-salesman/problem.ts";
export { type MilpOptions, writeMilp } from "./files/write-milp.ts";
export type { MilpProblem } from "./shops/milp/milp-problem.ts";
export { type MachineUse, machineUse } from "./shops/model/machine-use.ts";
export { retime } from "./shops/retime.ts";
export type {
  GivenOperation,
  JobTerms,
  JobTime,
  Schedule,
  ScheduledMachine,
  ScheduledOperation,
} from "./core/schedule.ts";

// Search
export type { WarehouseOptions } from "./guidance/art-guide.ts";
export type { LabellerOptions } from "./guidance/labeller.ts";
export type { BlindOptions, RestartOptions } from "./guidance/controls.ts";
export type { AnnealingOptions } from "./search/algorithms/annealing.ts";
export type { AntOptions } from "./search/algorithms/ants.ts";
export type { Limits, StopReason } from "./search/budget.ts";
export type { Generation } from "./search/driver.ts";
export type { Crossover, CrossoverName } from "./search/algorithms/genetic/crossover.ts";
export type { GeneticOptions } from "./search/algorithms/genetic/genetic-algorithm.ts";
export type { Mutation, MutationName } from "./search/algorithms/genetic/mutation.ts";
export type { BreedingOptions } from "./search/algorithms/genetic/operators.ts";
export type { Selection, SelectionName } from "./search/algorithms/genetic/selection.ts";
export type {
  Algorithm,
  Guide,
  Problem,
  Recipe,
  Replacement,
  Reviewer,
  Scored,
  Search,
  Start,
  Steps,
  Walk,
} from "./search/interfaces.ts";
export type { IteratedGreedyOptions } from "./search/algorithms/iterated-greedy.ts";
export type { LocalSearchOptions } from "./search/local/descent.ts";
export type { SwarmOptions } from "./search/algorithms/swarm.ts";
export type { TabuOptions } from "./search/algorithms/tabu.ts";
export type { NichingOptions } from "./guidance/niching.ts";
export type { SolveOptions } from "./solve/options.ts";
export type { Alternative, Improvement, Result, SearchRecord } from "./solve/result.ts";
export { solve } from "./solve/solve.ts";

// Fronts
export { frontPlot, type FrontPlotOptions, type PlottedFront, type PlottedPoint } from "./plots/clusters/front-plot.ts";
export { epsilonIndicator, type FrontData, hypervolume } from "./search/fronts/indicators.ts";
export type { CostsProblem } from "./solve/fronts/front-problem.ts";
export type { FrontOptions } from "./solve/fronts/prepare-front.ts";
export type { FrontPoint, FrontResult } from "./solve/fronts/result.ts";
export { solveFront } from "./solve/fronts/solve-front.ts";

// Experiments and statistics
export type { Measure } from "./experiments/run/measures.ts";
export type { GrowingBudget } from "./experiments/plan/growing-budget.ts";
export type { Preview } from "./experiments/preview.ts";
export type { DeviationOptions } from "./experiments/report/deviations.ts";
export type { TrajectoryNetwork, TrajectoryOptions } from "./experiments/report/trajectory-network.ts";
export type { TrajectoryEdge, TrajectoryNode } from "./plots/charts/network-plot.ts";
export type { Outline, ProblemOutline, SolverOutline } from "./experiments/plan/outline.ts";
export type {
  ModuleExport,
  Plan,
  ProblemFile,
  ProblemSource,
  RunBudget,
  Solver,
  ValuesFile,
} from "./experiments/plan/plan.ts";
export {
  type CompareOptions,
  type Comparison,
  type Contrast,
  contrast,
  type ProblemContrast,
} from "./experiments/report/compare.ts";
export type { Experiment, ReportOptions } from "./experiments/report/experiment.ts";
export type { Ranking, RankOptions } from "./experiments/report/rank.ts";
export type { ExperimentPart } from "./experiments/report/select.ts";
export type { SummaryRow } from "./experiments/report/summary.ts";
export type { Missing, Results } from "./experiments/results.ts";
export {
  type ExperimentOptions,
  previewExperiment,
  readExperiment,
  runExperiment,
} from "./experiments/run-experiment.ts";
export type { Failure, Maker, Run, RunName, Sample, TrajectoryStep } from "./experiments/run/run.ts";
export { bootstrapInterval, type BootstrapOptions, type Interval } from "./statistics/bootstrap-interval.ts";
export { type FriedmanTest, friedmanTest } from "./statistics/friedman-test.ts";
export { holm } from "./statistics/holm.ts";
export { rankSumTest } from "./statistics/rank-sum-test.ts";
export { type RankTest, signedRankTest } from "./statistics/signed-rank-test.ts";

// Figures and tables
export { architecturePlot } from "./plots/diagrams/architecture-plot.ts";
export { barPlot } from "./plots/charts/bar-plot.ts";
export { base2EncodingPlot } from "./plots/diagrams/base2-encoding-plot.ts";
export { boxPlot, type BoxPlotOptions } from "./plots/charts/box-plot.ts";
export type { ChartOptions } from "./plots/charts/panels.ts";
export type { SeriesOptions } from "./plots/charts/series.ts";
export { clusterPlot, type ClusterPlotOptions } from "./plots/charts/cluster-plot.ts";
export { clusterSharePlot, type ClusterSharePlotOptions } from "./plots/charts/cluster-share-plot.ts";
export type { ClusterBand } from "./plots/charts/clusters/bands.ts";
export type { GenerationClusters } from "./plots/charts/clusters/shares.ts";
export { convergencePlot, type ConvergencePlotOptions } from "./plots/charts/convergence-plot.ts";
export { criticalDifferencePlot, type CriticalDifferencePlotOptions } from "./plots/charts/critical-difference-plot.ts";
export { crossoverPlot, type CrossoverPlotOptions } from "./plots/diagrams/crossover-plot.ts";
export type { MeanRanks } from "./plots/charts/mean-ranks.ts";
export type { ObjectBits } from "./plots/diagrams/object-bits.ts";
export { type EncodingChange, encodingChangePlot } from "./plots/diagrams/encoding-change-plot.ts";
export type { FigureOptions } from "./plots/figure-options.ts";
export type { Figure, SaveOptions } from "./plots/figure.ts";
export type { GanttSelection } from "./plots/charts/gantt/selection.ts";
export { dueDatePlot, type DueDatePlotOptions } from "./plots/charts/due-date-plot.ts";
export { figure } from "./plots/charts/own-figure.ts";
export * as Plot from "./plots/plot.ts";
export { gantt, type GanttOptions } from "./plots/charts/gantt/gantt.ts";
export { heatmapPlot, type HeatmapPlotOptions } from "./plots/charts/heatmap-plot.ts";
export { linePlot } from "./plots/charts/line-plot.ts";
export { type EncodingPlotOptions, matrixEncodingPlot } from "./plots/diagrams/matrix-encoding-plot.ts";
export { orderPlot, type OrderPlotOptions } from "./plots/diagrams/order-plot.ts";
export type { Emphasis } from "./notebook/display/tables/grid.ts";
export { type Table, table, type TableOptions, type TableRow } from "./notebook/display/table.ts";

// In a notebook
export { help } from "./notebook/help.ts";
export { markdown, type Prose } from "./notebook/display/markdown.ts";
