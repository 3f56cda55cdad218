// The document that Plot draws in, since there is no browser.
import { parseHTML } from "linkedom";
import { asCanvas } from "./canvas.ts";

/** An empty HTML document, whose canvases can be drawn on. */
export const document: Document = parseHTML("<!doctype html><html></html>").document;

/** Passes every element of this name that the document creates from now on through `prepare`. */
export function prepareElements(name: string, prepare: (element: Element) => Element): void {
  for (const method of ["createElement", "createElementNS"] as const) {
    const create: (...names: string[]) => Element = document[method].bind(document) as never;
    const value = (...names: string[]): Element => {
      const element = create(...names);
      return element.localName === name ? prepare(element) : element;
    };
    Object.defineProperty(document, method, { value, configurable: true });
  }
}

prepareElements("canvas", asCanvas);
