import type { Problem } from "../../search/interfaces.ts";
import { permutationFlowShop } from "../scheduling/flow-shop/problem.ts";
import { recogniseTaillard } from "../scheduling/flow-shop/taillard.ts";
import type { Source } from "./format.ts";

/** The flow shop with these times. One of Taillard's gets its best-known makespan, whatever its file's layout. */
export function flowShopOf(times: number[][], { name }: Source): Problem {
  return permutationFlowShop({ times }, { name, bestKnown: recogniseTaillard(times)?.bestKnown });
}
