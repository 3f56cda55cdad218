import { show } from "./input-error.ts";

const MAX_LISTED = 12;

/** A count with its noun: "1 job", "12,000 jobs". */
export function counted(count: number, noun: string): string {
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few names, in quotes. */
export function listed(names: readonly string[]): string {
  const rest = names.length - MAX_LISTED;
  return names.slice(0, MAX_LISTED).map(show).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** The words by which `solve` warns that a search has scored nothing itself. An experiment fails a run that has them. */
export const ONLY_GIVEN_ORDER: string = "the result is only the given order";

/** An objective's name as a heading: "Flow time" for `flow-time`. */
export function headingOf(objectiveName: string): string {
  return objectiveName.replaceAll("-", " ").replace(/^./, (initial) => initial.toUpperCase());
}
