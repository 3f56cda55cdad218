import type { Line } from "../../io/lines.ts";
import type { Report } from "../../io/report.ts";

/** The lines before the section `Reldue`, in which a benchmark gives each job's release, due date and weight. */
export function withoutJobSection(lines: readonly Line[], report: Report): readonly Line[] {
  const at = lines.findIndex(({ text }) => /^reldue\W*$/i.test(text));
  if (at < 1) return lines;
  report.warn(lines[at], "the releases, due dates and weights below this line were ignored.");
  return lines.slice(0, at);
}
