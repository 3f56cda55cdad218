import { type JobTime, type Schedule, scheduleOf, timesOfJobs } from "../../core/schedule.ts";
import { displayAsRows } from "../../notebook/display/rows.ts";

/** One row per job of a schedule, or of a result's schedule, with its release, due date, completion and lateness. */
export function jobTimes(source: Schedule | { schedule?: Schedule }): JobTime[] {
  return displayAsRows(timesOfJobs(scheduleOf(source, "jobTimes")));
}
