import { checkLimit } from "../../io/limits.ts";
import type { Problem } from "../../search/interfaces.ts";
import { permutationFlowShop } from "../scheduling/flow-shop/problem.ts";
import type { Format, Source } from "./format.ts";
import { gridFit, readSize, readTimes } from "./grid.ts";
import { Numbers } from "./numbers.ts";

/**
 * The layout of Naderi, Ruiz and Roshanaei (2023): each job's times, then for each machine a row of setups after each
 * job. A setup may run before its job arrives, and a machine's first job has none.
 */
export const flowShopSetups: Format = {
  description: "a flow shop with a row a job, then a matrix of setups for each machine",
  fit: (source) => gridFit(source, ({ jobs, machines }) => [[jobs, machines], [machines * jobs, jobs]]),
  read,
};

function read(source: Source): Problem {
  const { name, report } = source;
  const numbers = new Numbers(source);
  const { jobs, machines } = readSize(numbers, source);
  checkLimit(machines * jobs * jobs, { of: "number", place: numbers.place, report });
  const times = readTimes(numbers, { jobs, machines }, "job");
  const setups = times[0].map((_, machine) =>
    times.map((_, previous) => numbers.row(jobs, `the setups after job ${previous + 1} on machine ${machine + 1}`))
  );
  numbers.finish();
  return permutationFlowShop({ times, setups }, { name });
}
