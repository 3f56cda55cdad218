import type { ShopTables } from "../../model/timetable-kernel.ts";

/**
 * Under no-wait, the least time between the starts of two successive jobs depends only on that pair. This gives a row of those
 * times for each job. The last row and column are those of a dummy, which starts at 0 and follows the last job's end.
 */
export function startDelays(tables: ShopTables): Float64Array {
  // Every job has one choice on each machine, so the choices are numbered job by job.
  const { processing, firstSetup, setupRow, setups, machineRelease, jobRelease } = tables;
  const [jobs, machines] = [jobRelease.length, machineRelease.length];
  const ends = processing.slice();
  for (let at = 0; at < ends.length; at++) if (at % machines > 0) ends[at] += ends[at - 1];
  const delays = new Float64Array((jobs + 1) * (jobs + 1));
  for (let job = 0; job < jobs; job++) {
    for (let previous = 0; previous <= jobs; previous++) {
      let delay = 0;
      for (let machine = 0, at = job * machines; machine < machines; machine++, at++) {
        const ready = previous < jobs
          ? ends[previous * machines + machine] + setups[setupRow[at] + previous]
          : machineRelease[machine] + firstSetup[at];
        delay = Math.max(delay, ready - (machine > 0 ? ends[at - 1] : 0));
      }
      delays[previous * (jobs + 1) + job] = delay;
    }
    delays[job * (jobs + 1) + jobs] = ends[(job + 1) * machines - 1];
  }
  return delays;
}
