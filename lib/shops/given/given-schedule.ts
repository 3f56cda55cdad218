// How a schedule from outside becomes one of the shop's: it is completed, freed of rounding, and checked.
import { InputError } from "../../core/input-error.ts";
import { ROUNDING, withoutNoise } from "../../core/rounding.ts";
import type { GivenOperation, Schedule } from "../../core/schedule.ts";
import { listed } from "../../core/wording.ts";
import type { FlatTimetable } from "../model/flat-timetable.ts";
import type { Shop } from "../model/shop.ts";
import { scheduleWith, toSchedule } from "../model/to-schedule.ts";
import { refusal, type Step, stepsOf } from "./steps.ts";

/** What a given schedule is held to. */
export interface Judge {
  /** It keeps the problem's rules. */
  timetable: FlatTimetable;
  /** Every rule that a schedule breaks. The shop's data may be off by `tolerance`. */
  check(schedule: Schedule, tolerance?: number): string[];
  /** Whether an operation may state its own processing time. */
  ownTimes: boolean;
}

const TIMES = ["setupStart", "start", "end"] as const;
/** More digits than these are noise, in a spreadsheet as in the kit. */
const MAX_DIGITS = 12;
/** A time that lies halfway between two rounded ones must count for both. */
const HALF = 0.5001;

/** The schedule with these operations at their stated times. It throws unless that is feasible. */
export function checkedSchedule(given: readonly GivenOperation[], judge: Judge): Schedule {
  const { timetable, check, ownTimes } = judge, { shop } = timetable;
  const { steps, isOrdered } = stepsOf(shop, given, { ownTimes });
  for (const step of steps) step.done.setupStart = setupStartOf(step, shop);
  const stated = scheduleWith(timetable, steps.map(({ done }) => done));
  const errors = check(stated);
  const unitAt = errors.length > 0 ? lastPlace(given) : (): number => 2 * ROUNDING * stated.makespan;
  const exact = isOrdered ? withExactTimes(steps, timetable, unitAt) : undefined;
  if (exact && check(exact).length === 0) return exact;
  if (errors.length === 0) return scheduleWith(timetable, steps.map(({ done: { source: _, ...done } }) => done));
  // Rounding alone puts errors all over a schedule, and they would hide the true one.
  const beyondRounding = check(stated, 0.999 * unitAt(stated.makespan));
  throw refusal(beyondRounding.length > 0 ? beyondRounding : errors);
}

/** The schedule with the machines and sequences of these operations, in which each is as early as the shop and its rules allow. */
export function retimedSchedule(given: readonly GivenOperation[], { timetable, check }: Judge): Schedule {
  const { steps, isOrdered } = stepsOf(timetable.shop, given);
  if (!isOrdered) {
    throw new InputError(
      "No times fit the schedule, since its machines' sequences make jobs wait for each other in a circle.",
    );
  }
  const { ruleTiming } = timetable.follow(steps.map(({ job, choice: { machine } }) => ({ job, machine })));
  if (ruleTiming?.isInfeasible) {
    throw new InputError(`No times fit the schedule's sequences under ${listed(ruleTiming.names)}.`);
  }
  const schedule = toSchedule(timetable), errors = check(schedule);
  if (errors.length > 0) throw refusal(errors);
  return schedule;
}

/**
 * A setup ends when processing starts. Whoever moves an operation may leave its setup's start as it was, so that counts only
 * if it allows too little time, or is earlier than the machine or the job could be there.
 */
function setupStartOf({ done, job, choice, attached, before, previous }: Step, { jobs, machines }: Shop): number {
  const setup = before ? choice.setupAfter[before.job] : choice.firstSetup;
  const latest = withoutNoise(done.start - setup, done.start / 1000);
  const ready = attached ? previous?.done.end ?? jobs[job].release ?? 0 : 0;
  const earliest = Math.max(before?.done.end ?? machines[choice.machine].release, ready);
  const isWrong = setup > 0 && (done.setupStart > latest || done.setupStart < earliest);
  return isWrong ? done.setupStart : setup > 0 ? latest : done.start;
}

/** For each time, the unit of the last digit that it would have among these: they have a fixed number of decimals, or of digits. */
function lastPlace(given: readonly GivenOperation[]): (time: number) => number {
  let [decimals, digits] = [0, 1];
  for (const time of given.flatMap((operation) => TIMES.flatMap((name) => operation[name] || []))) {
    const [mantissa, exponent] = Number(Math.abs(time).toPrecision(MAX_DIGITS)).toExponential().split("e");
    const count = mantissa.replace(".", "").length;
    decimals = Math.max(decimals, count - 1 - Number(exponent));
    digits = Math.max(digits, count, Number(exponent) + 1);
  }
  return (time) => Number(`1e${Math.max(-decimals, Math.floor(Math.log10(Math.abs(time) || 1e-300)) + 1 - digits)}`);
}

/** A schedule that keeps the shop's times exactly, and rounds to the stated ones, if one is found. */
function withExactTimes(
  steps: readonly Step[],
  timetable: FlatTimetable,
  unitAt: (time: number) => number,
): Schedule | undefined {
  function timed(notBefore: (start: number, at: number) => number): Schedule {
    timetable.clear();
    steps.forEach(({ job, choice: { machine }, done: { start, time } }, at) =>
      timetable.place(job, { machine, notBefore: notBefore(start, at), time })
    );
    return toSchedule(timetable);
  }
  // A setup's start may have been worked out from a later time, which has a larger unit.
  const units = steps.map(({ done }) => unitAt(done.end));
  const roundsTo = (exact: number, stated: number, at: number): boolean => Math.abs(exact - stated) <= HALF * units[at];
  // The first pass finds the operations that wait for no reason of the shop's. Only those are held to their stated starts.
  const { operations: early } = timed((start, at) => start - (2 * HALF - 0.5) * units[at]);
  const exact = timed((start, at) => roundsTo(early[at].start, start, at) ? 0 : start);
  const fits = exact.operations.every((done, at) =>
    TIMES.every((name) => roundsTo(done[name], steps[at].done[name], at))
  );
  return fits ? exact : undefined;
}
