import type { ShopModel } from "../../model/shop-model.ts";
import type { Shortcuts } from "../fast-path.ts";
import { CriticalWalk } from "./critical-walk.ts";
import { Decoder } from "./decoder.ts";

/** The costs of a job shop's or an open shop's orders, and for the plain makespan its moves. */
export function operationDecoding(model: ShopModel): Shortcuts {
  const { objective, features } = model;
  const decoder = new Decoder(model);
  const isPlainMakespan = objective.name === "makespan" && !objective.hasReleases;
  return {
    value(order): number {
      const makespan = decoder.decode(order);
      return isPlainMakespan ? makespan : objective.value(decoder.jobFree);
    },
    ...isPlainMakespan && features.has("makespan") &&
      { walk: (start) => (decoder.decode(start), new CriticalWalk(model, decoder)) },
  };
}
