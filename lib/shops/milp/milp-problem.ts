import type { Problem } from "../../search/interfaces.ts";

/** A problem that may have a mixed-integer linear program (MILP), as most shops do. */
export interface MilpProblem extends Problem {
  /** The MILP for the solutions of up to this cost, as the text of an LP file. */
  lpFile?(maxCost: number): Promise<string>;
}
