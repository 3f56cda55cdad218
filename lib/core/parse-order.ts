import { InputError, show } from "./input-error.ts";
import { didYouMean } from "./names.ts";
import { identity, type Order } from "./order.ts";

/** A name in double quotes, in which "" stands for a quotation mark, or else everything up to the next comma. */
const ITEM = /\s*(?:"((?:[^"]|"")*)"\s*|([^,]*))(?:,|$)/gy;

/** Reads an order: the problem's own names, or numbers from 1, with commas or spaces between them. `subject` opens an error. */
export function parseOrder(text: string, problem: { size: number; names?: readonly string[] }, subject: string): Order {
  const { size, names = identity(size).map((object) => String(object + 1)) } = problem;
  const objects = new Map(names.map((name, object) => [name.normalize(), object]));
  // An order may be pasted from the output of --json.
  const list = names.some((name) => name.startsWith("["))
    ? text.normalize()
    : text.normalize().replace(/^\[(.*)\]$/s, "$1");
  let items = [...list.matchAll(ITEM)].filter(([whole]) => whole.trim() !== "")
    .map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? bare.trim());
  if (items.length === 1 && size > 1 && !objects.has(items[0])) items = items[0].split(/\s+/);
  // Where the names are words, numbers can only mean positions in the given order.
  const isNumber = (item: string): boolean => /^\d+$/.test(item);
  if (items.every(isNumber) && !names.some(isNumber)) {
    items = items.map((item) => names[Number(item) - 1]?.normalize() ?? item);
  }

  const order = new Set<number>();
  for (const item of items) {
    const object = objects.get(item);
    if (object === undefined) {
      const hint = item === "0" ? " Objects are counted from 1." : isNumber(item) ? "" : didYouMean(item, names);
      const known = `the problem's ${size} objects, ${show(names)}`;
      throw new InputError(`${subject}: ${show(item)} is not one of ${known}.${hint}`);
    }
    if (order.has(object)) throw new InputError(`${subject}: ${show(item)} is repeated. List each object once.`);
    order.add(object);
  }
  const missing = names.filter((_, object) => !order.has(object));
  if (missing.length > 0) {
    throw new InputError(`${subject} lists ${order.size} of ${size} objects. Add ${show(missing)}.`);
  }
  return [...order];
}
