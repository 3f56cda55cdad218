import { InputError } from "../../core/input-error.ts";
import { hasParts, partNames, type Shape } from "../../core/solution.ts";
import { type EncoderName, PAPER_HALF_WIDTH, resolveEncoder } from "../encoders/encode.ts";
import type { Encoder } from "../encoders/encoder.ts";
import { type SolutionEncoder, solutionEncoder, splitRow } from "../encoders/solution.ts";
import type { Clusterer } from "./clusterer.ts";
import type { NetworkOptions } from "./settings.ts";

/** Settings for orders, changed so that they cluster the rows of whole solutions. */
export function forSolutions<Settings extends NetworkOptions & { clusterer?: Clusterer }>(
  shape: Shape,
  settings: Settings,
): Settings {
  const { clusterer } = settings;
  if (!hasParts(shape)) return settings;
  if (!clusterer) return { ...settings, encoder: encoderFor(shape, settings) };
  const ofRows: Clusterer = (context) => {
    const label = clusterer({ ...context, size: shape.size });
    if (typeof label !== "function") return label;
    return (rows) => {
      const solutions = rows.map((row) => splitRow(row, shape));
      return label(solutions.map(({ order }) => order), solutions);
    };
  };
  return { ...settings, clusterer: ofRows };
}

/** The encoder of whole solutions that begins with the settings' encoder of orders. */
export function encoderFor(shape: Shape, settings: NetworkOptions): SolutionEncoder {
  const { network, encoder = "matrix", halfWidth = PAPER_HALF_WIDTH } = settings;
  if (network === "fuzzy") {
    throw new InputError(`The network "fuzzy" clusters only orders, and this problem also has ${partNames(shape)}.`);
  }
  return solutionEncoder(shape, resolveEncoder(encoder as EncoderName | Encoder, halfWidth));
}
