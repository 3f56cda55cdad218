import { recogniseTaillard } from "../generators/taillard.ts";
import type { ShopModel } from "../model/shop-model.ts";
import { blocking } from "../rules/blocking.ts";
import { noWait } from "../rules/no-wait.ts";
import type { Shortcuts } from "./fast-path.ts";

/** The best-known makespan under its rule, if the shop is one of Taillard's. Without a rule, the reader gives that. */
export function bestKnownUnderRule({ shop: { jobs }, features }: ShopModel): Shortcuts {
  const rule = features.has(noWait) ? "no-wait" : features.has(blocking) ? "blocking" : undefined;
  if (!rule) return {};
  const times = jobs.map(({ batchSize, operations }) =>
    operations.map(({ choices }) => batchSize * choices[0].unitTime)
  );
  return { bestKnown: recogniseTaillard(times)?.bestKnownUnder[rule] };
}
