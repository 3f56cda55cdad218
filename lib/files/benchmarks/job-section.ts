import type { JobTerms } from "../../core/schedule.ts";
import { counted } from "../../core/wording.ts";
import type { Line } from "../tables/lines.ts";
import type { Source } from "./format.ts";
import { numbersBelow } from "./numbers.ts";

/** Splits off the section `Reldue`, in which a benchmark gives each job's release, due date and weight. */
export function splitJobSection(lines: readonly Line[]): Pick<Source, "lines" | "jobSection"> {
  const at = lines.findIndex(({ text }) => /^reldue\W*$/i.test(text));
  return at < 1 ? { lines } : { lines: lines.slice(0, at), jobSection: lines.slice(at) };
}

/** The terms of `count` jobs in that section, if there is one. Each row has four numbers, and −1 stands for none. */
export function readJobSection({ jobSection, report }: Source, count: number): JobTerms[] | undefined {
  if (!jobSection) return undefined;
  const [heading, ...lines] = jobSection;
  if (lines.length !== count) {
    report.fail(heading, `${counted(lines.length, "row")} follow, for ${counted(count, "job")}.`);
  }
  const numbers = numbersBelow(heading, { lines, report, untitled: true });
  const jobs = lines.map((line, job) => {
    const [release, due, _unused, weight] = numbers.row(
      4,
      `the release, due date, unused number and weight of job ${job + 1}`,
      { signed: true },
    );
    const given = Object.entries({ release, due, weight }).filter(([, value]) => value !== -1);
    for (const [term, value] of given) {
      if (value < 0 && term !== "due") report.error(line, `the ${term} is ${value}, but cannot be negative.`);
    }
    return Object.fromEntries(given);
  });
  numbers.finish();
  return jobs;
}
