import { InputError, type Order, type Shop } from "@permart/kit";

/** The order that lists the jobs with these names. Without any, it is the shop's own. */
export function orderOfJobs({ jobs }: Shop, wanted: readonly (string | number)[]): Order {
  const names = jobs.map(({ name }) => name);
  const given = wanted.length === 0 ? names : wanted.map(String);
  const errors = [
    ...given.filter((name) => !names.includes(name)).map((name) => `the shop has no job ${name}`),
    ...given.filter((name, at) => given.indexOf(name) < at).map((name) => `job ${name} is repeated`),
    ...names.filter((name) => !given.includes(name)).map((name) => `job ${name} is missing`),
  ];
  if (errors.length === 0) return given.map((name) => names.indexOf(name));
  throw new InputError(`In the setting order, ${errors[0]}. List each job once, or give [] for the shop's own order.`);
}
