import { InputError, show } from "../../core/input-error.ts";
import { readText } from "../../files/tables/read-text.ts";

/** Reads a plan's JSON file. `loadPlan` checks the content. */
export async function readPlan(path: string): Promise<unknown> {
  const text = await readText(path, `the plan ${path}`);
  let plan: unknown;
  try {
    plan = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON. ${(error as Error).message}.`);
  }
  refuseRepeatedKeys(text, path);
  return plan;
}

/** `JSON.parse` keeps the last of two equal keys, so a solver that was copied and not renamed would vanish. */
function refuseRepeatedKeys(text: string, path: string): void {
  const open: Set<string>[] = [];
  for (const { 0: token, 1: quoted, 2: colon, index } of text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (token === "{") open.push(new Set());
    if (token === "}") open.pop();
    if (!colon) continue;
    const key: string = JSON.parse(quoted);
    if (open.at(-1)!.has(key)) {
      const line = text.slice(0, index).split("\n").length;
      throw new InputError(`${path}, line ${line}: ${show(key)} is given twice. Rename or remove one.`);
    }
    open.at(-1)!.add(key);
  }
}
