import { sameOrder } from "../../core/order.ts";
import type { Problem } from "../../search/interfaces.ts";
import { flowShopOf } from "./flow-shop-of.ts";
import type { Format, Source } from "./format.ts";
import { readRoutes, routesFit } from "./routes.ts";

/** The layout of OR-Library and of Vallada, Ruiz and Framinan (2015). */
export const flowShopPairs: Format = {
  description: "a flow shop with a row a job of machine and time pairs",
  fit: (source) => routesFit(source, "same"),
  read,
};

function read(source: Source): Problem {
  const routes = readRoutes(source);
  const other = routes.find(({ machines }) => !sameOrder(machines, routes[0].machines));
  if (other) {
    const fault = `this job visits the machines in another order than that on line ${routes[0].place.line}`;
    source.report.fail(other.place, `${fault}, so the file is a job shop, not a flow shop.`);
  }
  return flowShopOf(routes.map(({ times }) => times), source);
}

/** Times, a row a job, as the text of a file in this layout, which no size makes ambiguous. */
export function flowShopText(times: readonly (readonly number[])[]): string {
  const rows = times.map((row) => row.map((time, machine) => `${machine} ${time}`).join(" "));
  return `${times.length} ${times[0].length}\n${rows.join("\n")}\n`;
}
