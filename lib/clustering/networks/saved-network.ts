import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { parseOptions, refusePromise, wholeNumber } from "../../core/options.ts";
import { type NetworkSettings, networkShape, vectorLength } from "./settings.ts";

/** A network as JSON. */
export interface SavedNetwork {
  /** Always `"permart-network"`. */
  format: string;
  /** The version of this format. */
  version: number;
  /** The network's options. A user's own encoder is recorded as `"custom"`. */
  settings: Record<string, string | number | undefined>;
  /** The length of the inputs, once the network has learnt one. */
  size?: number;
  /** For each cluster, the indices of its prototype's ones, ascending; for Fuzzy ART, its weights. */
  prototypes: number[][];
}

interface NetworkState {
  settings: NetworkSettings;
  size?: number;
  prototypes: number[][];
}

const FORMAT = "permart-network";
const FORMAT_VERSION = 1;
const CUSTOM = "custom";
const MAX_SIZE = 100_000_000;

/** A network's state in the stored form. */
export function saveNetwork({ settings, size, prototypes }: NetworkState): SavedNetwork {
  const encoder = typeof settings.encoder === "string" ? settings.encoder : CUSTOM;
  // The default search is left out, so that a release which knows no other can load the network.
  const { reset, ...rest } = settings;
  const stored = { ...rest, encoder, ...reset === "once" && { reset } };
  return { format: FORMAT, version: FORMAT_VERSION, settings: stored, size, prototypes };
}

/** The checked state of a stored network. */
export function readSavedNetwork(saved: unknown, ownEncoder?: NetworkSettings["encoder"]): NetworkState {
  const stored = parseSaved(saved, "The saved network") as Partial<SavedNetwork> | null;
  if (stored?.format !== FORMAT) throw new InputError(`This is not a saved network: its format is not "${FORMAT}".`);
  if (stored.version !== FORMAT_VERSION) {
    throw new InputError(`The saved network has format version ${show(stored.version)}; update permart to read it.`);
  }
  const custom = stored.settings?.encoder === CUSTOM;
  if (custom && !ownEncoder) {
    throw new InputError("The network was saved with your own encoder. Pass it again: fromJSON(saved, { encoder }).");
  }
  if (!custom && ownEncoder) {
    throw new InputError(`The network was saved with the encoder ${show(stored.settings?.encoder)}, so pass none.`);
  }
  const owner = "The saved network";
  const { size, prototypes, settings: options } = parseOptions(owner, {
    settings: z.record(z.string(), z.unknown()),
    size: stored.prototypes?.length ? wholeNumber(0, MAX_SIZE) : wholeNumber(0, MAX_SIZE).optional(),
    prototypes: z.array(z.array(z.number())),
  }, { settings: stored.settings, size: stored.size, prototypes: stored.prototypes });
  const settings = parseOptions(owner, networkShape(options), { ...options, encoder: ownEncoder ?? options.encoder });
  const length = vectorLength(size ?? 0, settings);
  prototypes.forEach((ones, cluster) => {
    if (settings.network === "fuzzy") {
      if (ones.length === 2 * size! && ones.every((weight) => weight >= 0 && weight <= 1)) return;
      throw new InputError(`${owner}: prototype ${cluster} must have ${2 * size!} weights from 0 to 1.`);
    }
    if (ones.every((bit, index) => Number.isInteger(bit) && bit > (ones[index - 1] ?? -1) && bit < length)) return;
    throw new InputError(`${owner}: prototype ${cluster} must list ascending indices from 0 to ${length - 1}.`);
  });
  if (prototypes.length > (settings.neurons ?? Infinity)) {
    throw new InputError(`${owner} has ${prototypes.length} prototypes but only ${settings.neurons} neurons.`);
  }
  return { settings, size, prototypes };
}

/** What was saved, whether it is given as JSON text or already parsed. `subject` opens the message. */
export function parseSaved(saved: unknown, subject: string): unknown {
  refusePromise(saved, subject);
  if (typeof saved !== "string") return saved;
  try {
    return JSON.parse(saved.replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new InputError(`${subject} is not valid JSON: ${(error as Error).message}`);
  }
}
