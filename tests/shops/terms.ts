export const NAMES = [
  "makespan",
  "flow-time",
  "weighted-flow-time",
  "tardiness",
  "weighted-tardiness",
  "max-lateness",
  "late-jobs",
];

/** The shop with releases, due dates up to `horizon` and weights on most jobs. The first job always has a due date. */
export function withTerms(shop, random, horizon) {
  const jobs = shop.jobs.map((job, index) => ({
    ...job,
    ...random.chance(0.5) && { release: random.below(horizon / 2) },
    ...(index === 0 || random.chance(0.8)) && { due: random.below(horizon) },
    ...random.chance(0.8) && { weight: random.below(9) / 2 },
  }));
  return { ...shop, jobs };
}

/** An objective of these completion times, written out from its definition. */
export function valueOf(jobs, ends, objective) {
  const rows = jobs.map(({ release = 0, due = Infinity, weight = 1 }, job) => {
    const end = ends[job] ?? release;
    return { flow: end - release, late: end - due, weight };
  });
  const sum = (term) => rows.reduce((total, row) => total + term(row), 0);
  return {
    "makespan": () => Math.max(0, ...ends.filter((end) => end !== undefined)),
    "flow-time": () => sum(({ flow }) => flow),
    "weighted-flow-time": () => sum(({ flow, weight }) => weight * flow),
    "tardiness": () => sum(({ late }) => Math.max(0, late)),
    "weighted-tardiness": () => sum(({ late, weight }) => weight * Math.max(0, late)),
    "max-lateness": () => Math.max(...rows.map(({ late }) => late)),
    "late-jobs": () => sum(({ late }) => Number(late > 0)),
  }[objective]();
}

/** An objective of a schedule. */
export function scored({ jobs, terms, operations }, objective) {
  const ends = jobs.map((job) =>
    operations.filter((one) => one.job === job).map(({ end }) => end).sort((a, b) => b - a)[0]
  );
  return valueOf(terms ?? jobs.map(() => ({})), ends, objective);
}
