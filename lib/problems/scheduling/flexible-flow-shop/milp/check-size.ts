import { InputError } from "../../../../core/input-error.ts";
import { counted } from "../../../../core/wording.ts";
import type { Shop } from "../../shop.ts";

/** Long before this, HiGHS stops adding anything to what `auto` finds. */
export const MAX_ARCS_SOLVED: number = 20_000;
/** This makes a file of about 80 MB, and takes 1 GB of memory. */
export const MAX_ARCS_WRITTEN: number = 500_000;

/** Refuses a model of more than `most` arcs, before any is made. A machine that n jobs can use has n² of them. */
export function checkSize(shop: Shop, most: number): void {
  const users = shop.machines.map(() => 0);
  for (const { batchSize, operations } of shop.jobs) {
    for (const { choices } of batchSize > 0 ? operations : []) for (const { machine } of choices) users[machine]++;
  }
  const arcs = users.reduce((sum, count) => sum + count * count, 0);
  if (arcs <= most) return;
  const writable = arcs <= MAX_ARCS_WRITTEN
    ? ', or save the model for another solver with "permart generate milp"'
    : "";
  throw new InputError(
    `This shop's MILP is too large: it has ${counted(arcs, "sequencing variable")}, and the limit is ` +
      `${most.toLocaleString("en")}. Use the algorithm "auto", which also reports a lower bound${writable}.`,
  );
}
