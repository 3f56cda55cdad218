import { namedColumns } from "../tables/named-columns.ts";
export function operationsIn(sheets, report) {
  const { at, rows, amount } = namedColumns(sheets[0], {
    all: ["job", "stage", "machine", "setup_start", "start", "end", "leave", "time"],
    optional: ["stage", "setup_start", "end", "leave", "time"],
    amounts: ["setup_start", "start", "end"],
  }, report);
  const out = [...rows].map((row) => {
    const t = (c) => row.cells[c] ? amount(row, c) : undefined;
    return {
      job: row.cells[at.job] || undefined,
      stage: row.cells[at.stage] || undefined,
      machine: row.cells[at.machine] || undefined,
      setupStart: t(at.setup_start),
      start: t(at.start),
      end: t(at.end),
      time: t(at.time),
      source: `line ${row.line}`,
    };
  });
  report.check();
  return out;
}
