import type { ChannelValue, Markish } from "@observablehq/plot";
import { InputError, show } from "../../../core/input-error.ts";
import { machineKey, type ScheduledMachine } from "../../../core/schedule.ts";
import type { PlotModule } from "../../drawing/drawing.ts";
import { machineLabels } from "./rows.ts";

/** What Plot's marks hold, though its types do not say so. */
type WithChannels = { channels?: Record<string, { value: ChannelValue; scale?: string }> };

/**
 * The user's marks with their vertical channels turned into the chart's rows. A value may be a row's index or label, or a
 * machine's name. Where stages share that name, the datum's own `stage` decides. What lies outside the `shown` rows or the `time` window is left out.
 */
export function onRows(
  Plot: PlotModule,
  marks: readonly Markish[],
  { all, shown, time }: Record<"all" | "shown", readonly ScheduledMachine[]> & { time?: readonly [number, number] },
): Markish[] {
  const labels = machineLabels(all);
  function rowOf(value: unknown, datum: unknown): number | undefined {
    if (typeof value !== "string") return value as number;
    const key = machineKey({ stage: String(Object(datum).stage), machine: value });
    const tests = [
      (one: ScheduledMachine) => machineKey(one) === key,
      (_: ScheduledMachine, row: number) => labels[row] === value,
      (one: ScheduledMachine) => one.machine === value,
    ];
    const [machine, ...others] = tests.map((test) => all.filter(test)).find(({ length }) => length > 0) ?? [];
    if (!machine || others.length > 0) {
      const error = machine ? "names a machine of several stages. Give each row a stage too" : "is not a machine";
      throw new InputError(`gantt: a mark's y, ${show(value)}, ${error}.`);
    }
    return shown.includes(machine) ? shown.indexOf(machine) : undefined;
  }

  return (marks as unknown[]).flat(Infinity).map((mark) => {
    const { channels }: WithChannels = Object(mark);
    if (!channels) return mark;
    const moved = Object.entries(channels).map(([name, channel]) => {
      const change = channel.scale === "y" ? rowOf : channel.scale === "x" && time ? inWindow(name, time) : undefined;
      const transform = (data: unknown[]): unknown[] =>
        Array.from(Plot.valueof(data, channel.value) ?? [], (value, at) => change!(value, data[at]));
      return [name, change ? { ...channel, value: { transform } } : channel];
    });
    return Object.create(mark as object, { channels: { value: Object.fromEntries(moved) } });
  }) as Markish[];
}

/** A point outside the window is dropped, and the end of a span is moved to the window's edge. */
function inWindow(channel: string, [from, to]: readonly [number, number]): (time: unknown) => number | undefined {
  return (time) => {
    const inside = Math.min(to, Math.max(from, Number(time)));
    return channel === "x" && inside !== time ? undefined : inside;
  };
}
