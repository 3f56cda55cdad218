import type { ShopModel } from "../../model/shop-model.ts";
import type { Shortcuts } from "../fast-path.ts";
import { RuleDecoder } from "./rule-decoder.ts";

/** The values of a flow shop's orders under the kit's rules. */
export function ruleDecoding(model: ShopModel): Shortcuts {
  if (!model.timeScale.exact) return {};
  let decoder: RuleDecoder | undefined;
  const ends: Shortcuts["ends"] = (order) => (decoder ??= new RuleDecoder(model)).jobEnds(order);
  return { ends, value: (order) => model.objective.value(ends(order)) };
}
