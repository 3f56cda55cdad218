import * as z from "zod";
import { InputError, show } from "../../../core/input-error.ts";
import { parseOptions } from "../../../core/options.ts";
import { checkWrapped, flatten, listOfRows, type Rows } from "../../plain-data.ts";
import type { FlowShop } from "./flow-shop.ts";

const OWNER = "permutationFlowShop";

/** A checked copy of a user's flow shop. */
export function checkedFlowShop(data: FlowShop): FlowShop {
  checkWrapped(data, { owner: OWNER, example: "{ times: rows }" });
  const { times, setups } = parseOptions(
    OWNER,
    { times: listOfRows(), setups: z.array(listOfRows()).optional() },
    data,
  );
  const [jobs, machines] = [times.length, times[0]?.length];
  if (!machines) throw new InputError(`${OWNER}: times needs a row a job, with a time a machine, not ${show(times)}.`);
  if (setups && (setups.length !== machines || setups.some((matrix) => matrix.length !== jobs))) {
    throw new InputError(`${OWNER}: setups must have a matrix of ${jobs} rows for each of the ${machines} machines.`);
  }
  return {
    times: checkedTimes(times, "times", machines),
    setups: setups?.map((matrix, machine) => checkedTimes(matrix, `setups[${machine}]`, jobs)),
  };
}

function checkedTimes(rows: Rows, name: string, width: number): Float64Array[] {
  const values = flatten(rows, `${OWNER}: ${name}`, width);
  const odd = values.findIndex((time) => time < 0);
  if (odd < 0) return rows.map((_, row) => values.subarray(row * width, (row + 1) * width));
  const place = `${name}[${Math.floor(odd / width)}][${odd % width}]`;
  throw new InputError(`${OWNER}: ${place} is ${values[odd]}, but a time cannot be negative.`);
}
