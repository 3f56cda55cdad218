// The data of the classic shops, which can be written more briefly than a Shop.
import * as z from "zod";
import { InputError, show } from "../../core/input-error.ts";
import { LIMITS } from "../../core/limits.ts";
import { checkObjects, parseOptions, refusePromise } from "../../core/options.ts";
import { identity, isList } from "../../core/order.ts";
import { checkedNumber, flatten, type Rows } from "../../core/plain-data.ts";
import type { JobTerms } from "../../core/schedule.ts";
import { counted } from "../../core/wording.ts";
import { unknownMembers } from "../../problems/unknown-members.ts";
import { type CheckedShop, checkedShop, JOB_MEMBERS } from "../model/check-shop.ts";
import { isFlexible, type ShopData } from "../model/shop.ts";

/** One operation of a job: a machine and a time. */
export interface Visit {
  /** The machine, counted from 0. */
  machine: number;
  /** The processing time of one part; at least 0. */
  time: number;
}

/** A job of a flow, job or open shop, apart from its times. */
export interface JobDetails extends JobTerms {
  /** Unique within the shop. Default: its number from 1. */
  name?: string;
  /** The number of parts, by which its times are multiplied. Default 1. */
  batchSize?: number;
}

/** What a flow, job or open shop may have besides its times. For anything more, give its function a `Shop`. */
export interface ShopDetails {
  /** Each job's name, batch size, release, due date and weight. Default: none. */
  jobs?: readonly JobDetails[];
  /** The machines' names, all different. Default: numbers from 1. */
  machineNames?: readonly string[];
  /** The setups by machine, previous job and job. They can run before the job arrives. */
  setups?: readonly Rows[];
  /** The setups of a machine's first job, by machine and job. Default: none. */
  firstSetups?: Rows;
}

/** How one kind of shop writes its routes. */
export interface ShortForm<Member extends string, Row> {
  /** The function that takes it. */
  owner: string;
  /** The member that has one row per job. */
  member: Member;
  /** A checked copy of those rows. */
  checked(rows: readonly Row[], subject: string): Row[];
  /** Each job's operations: a visit, or the visits to choose from. */
  routes(rows: readonly Row[]): readonly (readonly (Visit | readonly Visit[])[])[];
  /** The number of machines, if the routes need not visit them all. */
  machines?(rows: readonly Row[]): number;
  /** Whether an operation may have a choice of machines. */
  flexible?: boolean;
  hasStages?: boolean;
  anyRoute?: boolean;
}

/** The rows of a flow or open shop: the times by job and machine. */
export const TIMES: Pick<ShortForm<"times", ArrayLike<number>>, "member" | "checked" | "machines"> & {
  routes(rows: Rows): Visit[][];
} = {
  member: "times",
  checked: (rows, subject) => checkedTimes(rows, subject),
  routes: (rows) => rows.map((row) => Array.from(row, (time, machine) => ({ machine, time }))),
  machines: (rows) => rows[0]?.length ?? 0,
};

/**
 * The shop that a short form describes, or that `given` is already. `data` is a copy of `given` for workers, which is much
 * smaller than the shop.
 */
export function shopFrom<Member extends string, Row>(
  given: ShopData | (ShopDetails & Record<Member, readonly NoInfer<Row>[]>),
  form: ShortForm<Member, Row>,
): CheckedShop & { data: unknown } {
  const { owner, member, anyRoute } = form;
  refusePromise(given, owner);
  if (Object(given) !== given || isList(given)) {
    throw new InputError(`${owner} takes an object such as { ${member}: rows }, not ${show(given)}.`);
  }
  if (!(member in given) && "machines" in given) {
    const checked = checkedShop({ ...given, anyRoute: given.anyRoute ?? anyRoute });
    if (!form.flexible && isFlexible(checked.shop)) {
      throw new InputError(`${owner} needs a shop with one machine for each operation.`);
    }
    return { ...checked, data: checked.shop };
  }
  const members = [member, "jobs", "machineNames", "setups", "firstSetups"];
  parseOptions(owner, Object.fromEntries(members.map((name) => [name, z.unknown().optional()])), given);
  const { [member]: givenRows, jobs: givenJobs, machineNames, setups: givenSetups, firstSetups: givenFirsts } = given as
    & ShopDetails
    & Record<Member, readonly Row[]>;
  checkRows(givenRows, `${owner}: ${member}`);
  const rows = form.checked(givenRows, `${owner}: ${member}`);
  const routes = form.routes(rows);
  const machines = form.machines?.(rows) ??
    routes.flat(2).reduce(
      (count, { machine }) => Math.max(count, machine + 1),
      form.flexible && machineNames?.length || 0,
    );
  const jobs = checkedList(givenJobs, { subject: `${owner}: jobs`, length: rows.length, of: "job" });
  if (jobs) checkObjects(jobs, `${owner}: jobs`);
  const names = checkedList(machineNames, { subject: `${owner}: machineNames`, length: machines, of: "machine" }) ??
    identity(machines).map((machine) => String(machine + 1));
  const setups = checkedList(givenSetups, { subject: `${owner}: setups`, length: machines, of: "machine" })
    ?.map((matrix, machine) => {
      const subject = `${owner}: setups[${machine}]`;
      return checkedTimes(
        checkedList(matrix ?? null, { subject, length: rows.length, of: "job" })!,
        subject,
        rows.length,
      );
    });
  const subject = `${owner}: firstSetups`;
  const firsts = checkedList(givenFirsts, { subject, length: machines, of: "machine" });
  const firstSetups = firsts && checkedTimes(firsts, subject, rows.length);
  const known = jobs?.map((job) =>
    Object.fromEntries(Object.entries(job).filter(([name]) => JOB_MEMBERS.includes(name)))
  );
  const { shop } = checkedShop({
    stages: form.hasStages ? names : [],
    machines: names.map((name, stage) => form.hasStages ? { name, stage } : { name }),
    anyRoute,
    jobs: routes.map((route, job) => ({
      ...known?.[job],
      operations: route.map((visits) => ({
        choices: [visits].flat().map(({ machine, time }) => ({
          machine,
          unitTime: time,
          firstSetup: firstSetups?.[machine][job],
          setupAfter: setups?.[machine].map((after) => after[job]),
        })),
      })),
    })),
  });
  const warnings = unknownMembers(
    { kind: "a job", objects: jobs ?? [], known: JOB_MEMBERS },
    {
      kind: "a visit",
      objects: member === "routes" ? givenRows.flatMap((row) => Array.from(row as object[]).flat()) : [],
      known: ["machine", "time"],
    },
  );
  return {
    shop,
    warnings,
    data: { [member]: rows, jobs: known, machineNames: names, setups, ...firstSetups && { firstSetups } },
  };
}

/** A checked copy of a visit. */
export function checkedVisit(visit: Visit, subject: () => string): Visit {
  if (visit?.machine === undefined) {
    throw new InputError(`${subject()} must be like { machine: 0, time: 5 }, not ${show(visit)}.`);
  }
  const { machine, time } = visit;
  if (!Number.isInteger(machine) || machine < 0 || machine >= LIMITS.machine) {
    const range = `a whole number from 0 to ${LIMITS.machine - 1}`;
    throw new InputError(`${subject()}.machine must be ${range}, not ${show(machine)}.`);
  }
  return { machine, time: checkedNumber(time, 0, () => `${subject()}.time`) };
}

/** A checked copy of rows of times. Each row must be as long as the first, unless `width` is given. */
function checkedTimes(rows: Rows, subject: string, width: number = rows[0]?.length ?? 0): Float64Array[] {
  const values = flatten(rows, subject, { width, min: 0 });
  return rows.map((_, row) => values.subarray(row * width, (row + 1) * width));
}

function checkedList<Item>(
  list: readonly Item[] | undefined,
  { subject, length, of }: { subject: string; length: number; of: string },
): Item[] | undefined {
  if (list === undefined) return undefined;
  if (!Array.isArray(list)) throw new InputError(`${subject} must be a list, not ${show(list)}.`);
  if (list.length !== length) throw new InputError(`${subject} has ${list.length} entries for ${counted(length, of)}.`);
  return [...list];
}

/** Throws unless `rows` has one list per job, within the limits. `subject` names it in the message. */
function checkRows(rows: unknown, subject: string): void {
  if (!Array.isArray(rows)) throw new InputError(`${subject} must be a list with one list per job, not ${show(rows)}.`);
  let operations = 0;
  for (const [job, row] of rows.entries()) {
    if (!isList(row)) throw new InputError(`${subject}[${job}] must be a list, not ${show(row)}.`);
    operations += row.length;
  }
  for (const [count, of] of [[rows.length, "job"], [operations, "operation"]] as const) {
    if (count <= LIMITS[of]) continue;
    throw new InputError(`${subject}: ${counted(count, of)} are past the limit of ${counted(LIMITS[of], of)}.`);
  }
}
