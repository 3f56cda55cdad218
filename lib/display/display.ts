import { inspect } from "node:util";
import { JUPYTER_DISPLAY, setDisplays } from "./display-hooks.ts";

/**
 * Makes plain data show as `view()` (a table, a figure or text) in a notebook and under `console.log`, and returns it. It stays plain data: JSON,
 * copies and comparisons are unchanged. `view` is called only when the value is shown.
 */
export function displayAs<Value extends object>(value: Value, view: () => object | string): Value {
  setDisplays(value, {
    notebook: () => {
      const shown = view();
      return typeof shown === "string" ? { "text/plain": shown } : Reflect.get(shown, JUPYTER_DISPLAY)();
    },
    console: () => {
      const shown = view();
      return typeof shown === "string" ? shown : inspect(shown);
    },
  });
  return value;
}
