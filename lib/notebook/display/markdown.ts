import { InputError, show } from "../../core/input-error.ts";
import { setDisplays } from "./display.ts";

/** Prose that a cell has computed. */
export interface Prose {
  /** Its Markdown source. */
  readonly text: string;
}

/**
 * Shows a computed sentence as Markdown in a notebook, with a plain-text form beside it.
 *
 * ```ts
 * import { markdown } from "@permart/kit";
 *
 * markdown`The best makespan is **${1785}**.`.text; // The best makespan is **1785**.
 * ```
 */
export function markdown(source: string | TemplateStringsArray, ...values: unknown[]): Prose {
  const parts = typeof source === "string" ? [source] : source;
  if (!Array.isArray(parts)) throw new InputError(`markdown needs text, not ${show(source)}.`);
  const pending = values.find((value) => value instanceof Promise);
  if (pending) throw new InputError(`markdown cannot show ${show(pending)}.`);
  const prose = { text: String.raw({ raw: parts.map(String) }, ...values) };
  setDisplays(prose, {
    notebook: () => ({ "text/markdown": prose.text, "text/plain": prose.text }),
    console: () => prose.text,
  });
  return prose;
}
