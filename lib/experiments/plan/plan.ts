import type { ReadProblemOptions } from "../../files/benchmarks/format.ts";
import type { ShopData } from "../../shops/model/shop.ts";
import type { Objective } from "../../shops/model/objectives.ts";
import type { CostsProblem } from "../../solve/fronts/front-problem.ts";
import type { Problem } from "../../search/interfaces.ts";
import type { Measure } from "../run/measures.ts";
import type { GrowingBudget } from "./growing-budget.ts";

/** An export of the user's own module. Unlike a function from a cell, it can be loaded by the workers. */
export interface ModuleExport {
  /** The module's path. */
  module: string;
  /** The export's name. Default: the default export. */
  export?: string;
  /** Plain data for an export that is a function of them. What it returns is used. Default: the export itself is used. */
  arguments?: Readonly<Record<string, unknown>>;
  /** For a problem: its group in reports. Default: its size. */
  group?: string;
}

/** A problem file that needs more than its path. */
export interface ProblemFile extends Omit<ReadProblemOptions, "objective" | "rule"> {
  /** For a shop: what to minimise. With a function, or a module's export, its runs are made on one thread. */
  objective?: ReadProblemOptions["objective"] | ModuleExport;
  /** For a shop: a further condition on its schedules. With a rule of your own, its runs are made on one thread. */
  rule?: ReadProblemOptions["rule"] | ModuleExport | readonly (ReadProblemOptions["rule"] | ModuleExport)[];
  /** The file or folder, a range such as `"ta001..ta030"`, or a pattern such as `"shops/*.txt"`. */
  path: string;
  /** The name of an instance, its number from 1, or `"all"`. */
  instance?: string | number;
  /** Its group in reports. Default: its size. */
  group?: string;
}

/** A problem or a shop, or where to find one: a path, a benchmark's name such as `"ta051"`, or a module. */
export type ProblemSource = Problem | CostsProblem | ShopData | string | ProblemFile | ModuleExport;

/** A column of objectives in a CSV file or workbook that has a header and one row per problem. */
export interface ValuesFile {
  /** The file. */
  path: string;
  /** The column's heading. Default: the only one beside the names, or the one with a usual heading such as `best_known`. */
  column?: string;
  /** The sheet of a workbook that has several. */
  sheet?: string;
}

/** The limits on one run. It ends at the first that it reaches. */
export interface RunBudget {
  /** The maximum number of candidates that a run scores; at least 1. Default 100,000 when no limit is given. */
  evaluations?: number | GrowingBudget;
  /** A run's duration in seconds; above 0. Such runs do not repeat exactly. */
  seconds?: number | GrowingBudget;
  /** The maximum number of generations in a run. */
  generations?: number | GrowingBudget;
}

/** Options for `solve`, without the seed. A budget given here replaces the plan's whole budget. */
export interface Solver extends RunBudget {
  /**
   * Values for options, as lists or by label. Each combination becomes a solver, named like `ga population=50`. The key
   * `algorithm.cooling` stands for an argument of the module that `algorithm` names.
   */
  grid?: Readonly<Record<string, readonly unknown[] | Readonly<Record<string, unknown>>>>;
  /** An outside program and its arguments, such as `["./mine", "{file}", "{seed}", "{seconds}"]`. It prints an order. */
  command?: readonly string[];
  /** The path of irace's printed output. Its best configuration is added to the options. */
  tuned?: string;
  /** Options that differ between problems, by the problem's name. There they replace the solver's own, and a budget replaces its whole budget. They cannot name a module. */
  perProblem?: Readonly<Record<string, Readonly<Record<string, unknown>>>>;
  /** Any other option of `solve`. A `ModuleExport` may stand for a function. */
  [option: string]: unknown;
}

/** An experiment, in which every solver runs several trials on every problem. */
export interface Plan extends RunBudget {
  /** The problems, by name or as a list. In a list, a path is its own name. A name for several problems is their group. */
  problems: readonly ProblemSource[] | Readonly<Record<string, ProblemSource | readonly ProblemSource[]>>;
  /** For shops: two or more objectives, or a module that exports them. The solvers' fronts are then compared. Default: none. */
  objectives?: readonly Objective[] | ModuleExport;
  /** A table of best-known objectives, which replace the kit's own. Default: none. */
  bestKnown?: string | ValuesFile;
  /** Tables of published objectives, by label. Each is a further column of the deviation table. Default: none. */
  quoted?: Readonly<Record<string, string | ValuesFile>>;
  /** The solvers to compare, by name. */
  solvers: Readonly<Record<string, Solver>>;
  /** The number of runs of each solver on each problem; at least 1. Default 10. */
  trials?: number;
  /** With a problem's name and a trial's number, it gives the seed that all solvers share in that trial. Default 1. */
  seed?: number;
  /** What to record by generation: `"diversity"`, `"clusters"`, or, under a name, the user's own. Default: nothing. */
  measures?: readonly string[] | Readonly<Record<string, string | Measure | ModuleExport>>;
  /** Measures are sampled once in this many generations, and in the last; at least 1. Default 10. */
  measureEvery?: number;
  /** Whether to record where each run goes, for `trajectoryNetwork`. Default false. */
  trajectories?: boolean;
}
