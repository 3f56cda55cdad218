import type { Problem } from "../../search/interfaces.ts";
import { jobShop } from "../scheduling/job-shop/problem.ts";
import type { Format, Source } from "./format.ts";
import { readRoutes, type Route, routesFit } from "./routes.ts";

/** The layout of OR-Library and JSPLIB. */
export const jobShopPairs: Format = {
  description: "a job shop with a row a job of machine and time pairs",
  fit: (source) => routesFit(source, "different"),
  read: (source) => jobShopOf(readRoutes(source), source),
};

/** The job shop with these routes. */
export function jobShopOf(routes: readonly Route[], { name }: Source): Problem {
  const visits = routes.map(({ machines, times }) => machines.map((machine, at) => ({ machine, time: times[at] })));
  return jobShop({ routes: visits }, { name });
}
