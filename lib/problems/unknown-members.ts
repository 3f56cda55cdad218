import { show } from "../core/input-error.ts";
import { didYouMean } from "../core/names.ts";

/** Some objects of one kind in a problem's data, and the members that the kit reads of them. */
export interface Records {
  /** What one of them is called: "a job". */
  kind: string;
  objects: readonly object[];
  known: readonly string[];
}

/** A warning for each member that the kit does not read. It is no error: users may keep notes there. */
export function unknownMembers(...kinds: Records[]): string[] {
  return kinds.flatMap(({ kind, objects, known }) => {
    const unknown = new Set<string>();
    for (const object of objects) for (const member in object) if (!known.includes(member)) unknown.add(member);
    return Array.from(
      unknown,
      (member) =>
        `The member ${show(member)} of ${kind} is ignored.${didYouMean(member, known)} The kit reads ${
          known.join(", ")
        }.`,
    );
  });
}
