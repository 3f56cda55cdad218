import type { Problem } from "../../search/interfaces.ts";
import { openShop } from "../scheduling/open-shop/problem.ts";
import type { Format, Source } from "./format.ts";
import { gridFit, peekSize, readSize, readTimes } from "./grid.ts";
import { Numbers } from "./numbers.ts";

/** Jobs and machines, then each job's time on each machine. */
export const openShopMatrix: Format = { description: "an open shop with a row a job", fit, read };

/** A flow shop looks just the same. The published open shops are square, so any other shape is left to the flow shop. */
function fit(source: Source): number {
  const size = peekSize(new Numbers(source));
  return size && size.jobs === size.machines ? gridFit(source, ({ jobs, machines }) => [[jobs, machines]]) : 0;
}

function read(source: Source): Problem {
  const numbers = new Numbers(source);
  const times = readTimes(numbers, readSize(numbers, source), "job");
  numbers.finish();
  return openShop({ times }, { name: source.name });
}
