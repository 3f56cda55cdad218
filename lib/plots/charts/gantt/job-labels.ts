import type { LegendEntry } from "../../drawing/drawing.ts";
import { LIGHT_COLOURS } from "../../drawing/palette.ts";
import { shorten, SMALL, textWidth, widest } from "../../drawing/text.ts";
import { printable } from "../../../notebook/display/escape.ts";
import type { Bar } from "./rows.ts";

/** With more jobs than this, a key would outgrow the chart. */
const MAX_KEY_ENTRIES = 120;

/** The colour of the job at an index. */
export function jobColour(index: number): string {
  return LIGHT_COLOURS[index % LIGHT_COLOURS.length];
}

/** Whether a label can be written in a bar that is `room` pixels long. */
export function fits(label: string, room: number): boolean {
  return textWidth(label, SMALL) + 1 <= room;
}

/** What to write in each job's bars: its name, or, where names are too long for their bars, a number and a key. */
export function jobLabels(
  jobs: readonly string[],
  { bars, pixelsPerTime }: { bars: readonly Bar[]; pixelsPerTime: number },
): { labels: string[]; key: LegendEntry[]; mostlyFit: boolean } {
  const [names, numbers] = [jobs.map(printable), jobs.map((_, index) => String(index + 1))];
  const labelled = (labels: string[]): number =>
    bars.filter(({ jobIndex, start, end }) => fits(labels[jobIndex], (end - start) * pixelsPerTime)).length;
  // Numbers beside names such as "J7" would only confuse.
  const short = widest(names, SMALL) <= textWidth("0000", SMALL);
  if (short || jobs.length > MAX_KEY_ENTRIES || labelled(names) >= 0.95 * labelled(numbers)) {
    return { labels: names, key: [], mostlyFit: labelled(names) >= bars.length / 2 };
  }
  const key = names.map((name, index) => ({ label: `${index + 1}: ${shorten(name, 200)}`, colour: jobColour(index) }));
  return { labels: numbers, key, mostlyFit: labelled(numbers) >= bars.length / 2 };
}
