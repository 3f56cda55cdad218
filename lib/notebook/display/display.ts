import { inspect } from "node:util";
import { escapeXml, printable, terminalSafe } from "./escape.ts";

/** One output of a notebook's cell, in each of its formats, by media type. */
export type MimeBundle = Record<string, unknown>;

/** The method that Deno's Jupyter kernel calls, and awaits, to show a value. */
export const JUPYTER_DISPLAY: symbol = Symbol.for("Jupyter.display");

const CONSOLE_DISPLAYS = [Symbol.for("Deno.customInspect"), Symbol.for("nodejs.util.inspect.custom")];

/** Sets how a value shows. The methods are not enumerable, so copies, comparisons and JSON do not see them. */
export function setDisplays(
  value: object,
  displays: { notebook: () => MimeBundle | Promise<MimeBundle>; console: () => string },
): void {
  if (!Object.isExtensible(value)) return;
  Object.defineProperty(value, JUPYTER_DISPLAY, { value: displays.notebook, configurable: true });
  for (const key of CONSOLE_DISPLAYS) {
    Object.defineProperty(value, key, { value: displays.console, configurable: true });
  }
}

/**
 * Makes plain data show as `view()` (a table, a figure or text) in a notebook and under `console.log`, and returns it.
 * JSON, copies and comparisons are unchanged. `view` is called only when the value is shown.
 */
export function displayAs<Value extends object>(value: Value, view: () => object | string): Value {
  setDisplays(value, {
    notebook: () => {
      const shown = view();
      return typeof shown === "string" ? textForms(terminalSafe(shown)) : Reflect.get(shown, JUPYTER_DISPLAY)();
    },
    console: () => {
      const shown = view();
      return typeof shown === "string" ? terminalSafe(shown) : inspect(shown);
    },
  });
  return value;
}

/** Text as HTML that keeps its lines. JupyterLab breaks a long line of plain text anywhere, even inside a number. */
export function preformatted(text: string): string {
  const style = "white-space:pre-wrap;word-break:normal;margin:0";
  return `<pre class="tex2jax_ignore mathjax_ignore" style="${style}">${
    text.split("\n").map(escapeXml).join("\n")
  }</pre>`;
}

function textForms(text: string): MimeBundle {
  return { "text/plain": text, "text/html": preformatted(text) };
}

/** Headings and texts as two columns. A line without a text is left out. */
export function alignedLines(lines: readonly (readonly [string, string | undefined])[]): string {
  const shown = lines.filter(([, text]) => text);
  const width = Math.max(...shown.map(([heading]) => heading.length));
  return shown.map(([heading, text]) => `${heading.padEnd(width)}  ${printable(text!)}`).join("\n");
}
