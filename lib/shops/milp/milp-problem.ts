import { InputError } from "../../core/input-error.ts";
import type { Problem } from "../../search/interfaces.ts";

/** A problem that may have a mixed-integer linear program (MILP), as most shops do. */
export interface MilpProblem extends Problem {
  /** The MILP for the solutions of up to this cost, as the text of an LP file. */
  lpFile?(maxCost: number): Promise<string>;
}

/** The error for a problem that has none. */
export function noMilp(problem?: Pick<Problem, "description">): InputError {
  const kind = problem?.description ? `. This problem is: ${problem.description}` : "";
  return new InputError(
    "Only a flexible flow shop, a job shop or a flexible job shop has a MILP, and only without rules or breaks and " +
      `under a built-in objective and decoder${kind}.`,
  );
}
