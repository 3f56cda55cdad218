// What a user's marks read from their rows.
import type { Markish } from "@observablehq/plot";
import { InputError, show } from "../../core/input-error.ts";
import { didYouMean } from "../../core/names.ts";

/** The values that a mark gives one of its scales. The label is the name of the column that they come from. */
export interface Channel {
  scale?: string;
  label?: string;
  value: ArrayLike<unknown>;
}

type Mark = { data?: unknown; initialize?(...none: unknown[]): { channels: Record<string, Channel> } };

/** The channels of all marks. A column that no row has is an error, since Plot would draw nothing and say nothing. */
export function channelsIn(marks: readonly Markish[] = []): Channel[] {
  return (marks as unknown[]).flat(Infinity).flatMap((given) => {
    const mark: Mark = Object(given);
    if (!Array.isArray(mark.data) || !mark.initialize) return [];
    const channels = Object.values(mark.initialize(undefined, undefined, {}).channels).filter(({ value }) => value);
    const columns = new Set(mark.data.flatMap((row) => row?.constructor === Object ? Object.keys(row) : []));
    const isBlank = ({ value }: Channel): boolean =>
      Array.prototype.every.call(value, (one) => one === undefined || Number.isNaN(one));
    // A transform of such a column leaves all channels blank, also those that it has computed and named itself.
    const [missing] = channels.filter((channel) => channel.label && !columns.has(channel.label) && isBlank(channel))
      .map(({ label }) => label!).sort((a, b) => Number(a === "Frequency") - Number(b === "Frequency"));
    if (missing === undefined || columns.size === 0) return channels;
    const known = [...columns].join(", ");
    throw new InputError(
      `A mark's rows have no column ${show(missing)}.${didYouMean(missing, columns)} They have: ${known}.`,
    );
  });
}
