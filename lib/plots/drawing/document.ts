// The document that Plot draws in, since there is no browser.
import { parseHTML } from "linkedom";
import { JUPYTER_DISPLAY, type MimeBundle } from "../../notebook/display/display.ts";
import { asCanvas } from "./canvas.ts";
import { INK } from "./palette.ts";

/** An empty HTML document. Its canvases can be drawn on, and what Plot makes in it shows in a notebook. */
export const document: Document = parseHTML("<!doctype html><html></html>").document;

const [createElement, createElementNS] = [
  document.createElement.bind(document),
  document.createElementNS.bind(document),
];

function onWhitePage(this: Element): MimeBundle {
  const html = `<div style="background:white;color:${INK};width:fit-content;padding:8px">${this.outerHTML}</div>`;
  return { "text/html": html, "text/plain": "[Plot]" };
}

function prepared(element: Element): Element {
  if (element.localName === "canvas") return asCanvas(element);
  if (!["svg", "figure"].includes(element.localName)) return element;
  return Object.defineProperty(element, JUPYTER_DISPLAY, { value: onWhitePage, configurable: true });
}

Object.defineProperties(document, {
  createElement: { value: (name: string) => prepared(createElement(name)) },
  createElementNS: { value: (space: string, name: string) => prepared(createElementNS(space, name)) },
});
