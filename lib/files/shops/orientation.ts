// The evidence on whether a table's rows are jobs, or machines.
import { countsUp } from "../tables/headed-table.ts";
import { headingKey } from "../tables/headings.ts";

/** The labels of a table. */
export interface Labels {
  /** The heading above the rows' names. */
  corner: string;
  rows: readonly string[];
  columns: readonly string[];
}

/** How a table's labels speak of one kind of thing. */
interface Kind {
  /** The heading above their names. */
  heading: RegExp;
  /** A name such as "Job 3". */
  worded: RegExp;
  /** A name such as "J3", which is weaker evidence. */
  coded: RegExp;
}

function kindOf(words: string, letter: string): Kind {
  return {
    heading: new RegExp(`^(${words})(e?s)?(name|id|no|nr|number)?$`),
    worded: new RegExp(`^(${words})(\\d+|[a-z])$`),
    coded: new RegExp(`^${letter}\\d+$`),
  };
}

const JOB = kindOf("job|order|product|part|item|task", "j");
const MACHINE = kindOf("machine|stage|station|workstation|workcent(?:re|er)|resource|process|operation|step", "mc?");

/** Whether a heading is that of the names of machines or stages. */
export function isMachineHeading(heading: string): boolean {
  return MACHINE.heading.test(headingKey(heading));
}

const FOREIGN =
  /^(instance|benchmark|dataset|algorithm|solver|method|network|best(known)?|optimum|(lower|upper)bound|makespan|objective|gap|seed|jobs|machines|city|town|country|location|node|from(to)?|student|player|team|judge|voter|respondent)$/;

/** Whether a heading belongs to a table of results, places or people, which users keep beside their shops. */
export function isForeignHeading(heading: string): boolean {
  return FOREIGN.test(headingKey(heading));
}

/** The weight of the evidence that the rows are jobs, and that they are machines. */
export function orientationOf(labels: Labels): { jobs: number; machines: number } {
  const { corner, rows, columns } = labels;
  const asMachines = strength(rows, MACHINE) + strength(columns, JOB);
  // In "Job, 1, 2, 3" above a row per machine, the corner names the columns.
  const cornerNamesColumns = asMachines > 0 && (countsUp(columns) || strength(columns, JOB) > 0);
  const jobCorner = JOB.heading.test(headingKey(corner)) && !cornerNamesColumns;
  // "Machine/Job" names the rows first.
  const [first] = corner.split(/[/\\]/);
  const split = first === corner ? 0 : 1;
  return {
    jobs: strength(rows, JOB) + strength(columns, MACHINE) +
      (jobCorner ? 2 : JOB.heading.test(headingKey(first)) ? split : 0),
    machines: asMachines + (isMachineHeading(corner) ? 2 : isMachineHeading(first) ? split : 0),
  };
}

function strength(names: readonly string[], { worded, coded }: Kind): number {
  const most = (pattern: RegExp): boolean =>
    names.filter((name) => pattern.test(headingKey(name))).length > names.length / 2;
  return most(worded) ? 3 : most(coded) ? 1 : 0;
}
