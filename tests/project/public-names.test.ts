// Programs rely on these names. Add to the lists freely, but never take one away.
import assert from "node:assert/strict";
import * as kit from "../../lib/mod.ts";
import { read } from "./sources.ts";

const VALUES = `
  shopProblem
  assignGroups groupPlot groupScorePlot mallowsRankings plackettLuceRankings
  ArtNetwork InputError Random adjustedRandIndex architecturePlot barPlot base2EncodingPlot bootstrapInterval
  boxPlot cluster clusterPlot clusterQuality clusterSharePlot contrast convergencePlot criticalDifferencePlot crossoverPlot
  encode encodingChangePlot flexibleFlowShop footruleDistance friedmanTest gantt generateShop hammingDistance
  heatmapPlot holm jobShop kMeans kendallDistance linePlot linearOrdering machineUse matrixEncodingPlot openShop
  orderPlot permutationFlowShop perturbedSeeds quadraticAssignment rankSumTest readExperiment readPermutations
  readProblem readShop runExperiment signedRankTest solve table taillardTimes traceDecoding travellingSalesman
  vigilanceSweep writeMilp writeShop Plot figure help markdown jobTimes dueDatePlot partialRankings
  flexibleJobShop generateFlexibleJobShop
  readSchedule retime
  solveFront frontPlot hypervolume epsilonIndicator
  previewExperiment maximising`;

const TYPES = `
  CostsProblem FrontOptions FrontPlotOptions FrontPoint FrontResult FrontData PlottedFront PlottedPoint SearchRecord
  Decoder DecoderOptions JobData PlaceOptions PlacedOperation Placement Rule RuleOption ShopData ShopDetails ShopProblem Timetable
  Assignment FamilyName GroupModel GroupOptions Grouping ModelComponent ModelScore NewRankings RankingData RankingGroup
  RankingOptions SimulatedRankings SimulationOptions
  Algorithm AnnealingOptions AntOptions Batch BlindOptions BootstrapOptions BoxPlotOptions BreedingOptions
  ChartOptions Choice Cluster ClusterBand ClusterOptions ClusterPlotOptions ClusterQualityOptions
  ClusterSharePlotOptions Clustering CompareOptions Comparison Contrast ConvergencePlotOptions Criteria
  CriticalDifferencePlotOptions Crossover CrossoverName CrossoverPlotOptions DecodingStep EncodeOptions Encoder
  EncoderName EncodingChange EncodingPlotOptions Experiment ExperimentOptions ExperimentPart Failure Figure
  FigureOptions FlowShop FriedmanTest GanttOptions GenerateShopOptions Generation GenerationClusters GeneticOptions
  Guide HeatmapPlotOptions Improvement Interval IteratedGreedyOptions Job JobShop KMeansOptions LabellerOptions
  Limits LinearOrderingData LoadedPermutations LoadedShop LocalSearchOptions Machine MachineUse MeanRanks Measure
  Maximisation MetricName MilpOptions MilpProblem Missing ModuleExport Mutation MutationName NamedProblemOptions NetworkOptions
  NetworkSettings NichingOptions ObjectBits OpenShop Operation Order OrderPlotOptions Outline Perturbation
  PerturbationName PerturbedSeeds PerturbedSeedsOptions Plan Problem ProblemContrast ProblemFile ProblemOptions
  ProblemOutline ProblemSource ProblemWithSource QuadraticAssignmentData Quality RankOptions RankTest Ranking
  Rankings ReadPermutationsOptions ReadProblemOptions Recipe ReportOptions RestartOptions Result Results Reviewer
  Rows Run RunBudget RunName Sample SaveOptions ForceOptions SavedNetwork Schedule ScheduledMachine ScheduledOperation Scored
  Search Selection SelectionName SeriesOptions SheetOptions ShopOptions DueDatePlotOptions JobDetails JobTerms JobTime Objective ObjectiveName Shop ShopProblemOptions Solution SolveOptions Solver SolverOutline Steps
  StopReason SummaryRow SwarmOptions SweepRow Table TableOptions TableRow TabuOptions TaillardOptions
  TravellingSalesmanData VigilanceSweepOptions Visit Walk WarehouseOptions GanttSelection Prose
  GivenOperation ReadScheduleOptions Start
  FlexibleJobShop FlexibleJobShopOptions GenerateJobShopOptions MachineChoice
  PartialRanking PartialRankings Parts Clusterer ClustererContext Reliability ClusterSettings Replacement Alternative GrowingBudget
  ValuesFile Preview DeviationOptions TrajectoryNetwork TrajectoryOptions TrajectoryEdge TrajectoryNode TrajectoryStep Maker Emphasis`;

const words = (text) => text.match(/\w+/g).sort();

Deno.test("the public functions and classes are the listed ones", () => {
  assert.deepEqual(Object.keys(kit).sort(), words(VALUES));
});

Deno.test("the public types are the listed ones", () => {
  const exported = read("lib/mod.ts").match(/(?<=^export (type )?\{)[^}]*/gm).join(",");
  assert.deepEqual(words(exported).filter((name) => name !== "type" && !(name in kit)), words(TYPES));
});
