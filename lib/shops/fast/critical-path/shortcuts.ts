import type { ShopModel } from "../../model/shop-model.ts";
import type { Shortcuts } from "../fast-path.ts";
import { auto } from "./auto.ts";
import { CriticalWalk } from "./critical-walk.ts";
import { Decoder } from "./decoder.ts";
import { lowerBound } from "./lower-bound.ts";
import { Operations } from "./operations.ts";

/** The moves and the search of a job shop or an open shop. */
export function criticalPathSearch(model: ShopModel): Shortcuts {
  const operations = new Operations(model);
  return { walk: (start) => new CriticalWalk(operations, start), auto: (search) => auto(search, operations) };
}

/** Its costs, and a bound on its makespan. */
export function operationDecoding(model: ShopModel): Shortcuts {
  const { objective, features } = model;
  const operations = new Operations(model);
  const decoder = new Decoder(operations);
  const isPlainMakespan = objective.name === "makespan" && !objective.hasReleases;
  return {
    value(order): number {
      const makespan = decoder.decode(order);
      return isPlainMakespan ? makespan : objective.value(decoder.jobFree);
    },
    ...features.has("makespan") && { bound: lowerBound(operations) },
  };
}
