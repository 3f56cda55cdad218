import * as z from "zod";
import { InputError, show } from "../../../core/input-error.ts";
import { listOfRows, parseData } from "../../../core/plain-data.ts";
import { checkedJobs, type JobDetails } from "../../model/job-terms.ts";
import { checkedTimes } from "../../model/routes.ts";

/** A flow shop with one machine per stage, in which every machine takes the jobs in the same order. */
export interface FlowShop {
  /** The processing times, by job and then machine. */
  times: readonly ArrayLike<number>[];
  /** The setups by machine, previous job and job. They can run before the job arrives, and a first job has none. */
  setups?: readonly (readonly ArrayLike<number>[])[];
  /** Each job's name, release, due date and weight. Default: none. */
  jobs?: readonly JobDetails[];
}

const OWNER = "permutationFlowShop";

/** A checked copy of a user's flow shop. */
export function checkedFlowShop(data: FlowShop): FlowShop {
  const shape = {
    times: listOfRows(),
    setups: z.array(listOfRows()).optional(),
    jobs: z.custom<JobDetails[]>().optional(),
  };
  const { times, setups, jobs: details } = parseData(data, { owner: OWNER, example: "{ times: rows }", shape });
  const [jobs, machines] = [times.length, times[0]?.length];
  if (!machines) throw new InputError(`${OWNER}: each job needs one time per machine, not ${show(times)}.`);
  if (setups && (setups.length !== machines || setups.some((matrix) => matrix.length !== jobs))) {
    throw new InputError(`${OWNER}: setups must have a matrix of ${jobs} rows for each of the ${machines} machines.`);
  }
  return {
    times: checkedTimes(times, `${OWNER}: times`),
    setups: setups?.map((matrix, machine) => checkedTimes(matrix, `${OWNER}: setups[${machine}]`, jobs)),
    jobs: checkedJobs(details, jobs, OWNER),
  };
}
