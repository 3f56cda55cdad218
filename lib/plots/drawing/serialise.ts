import { createHash } from "node:crypto";
import { escapeXml } from "../../notebook/display/escape.ts";
import { FONT_NAME } from "./font.ts";
import { INK } from "./palette.ts";
import { FONT_SIZE } from "./text.ts";

/** An SVG element from Plot, and the position of its top left corner in pixels. */
export interface Layer {
  element: Element;
  x: number;
  y: number;
}

/** A figure that has been laid out, with its size in pixels and its layers from back to front. */
export interface Page {
  width: number;
  height: number;
  layers: Layer[];
}

const GEOMETRY = /^(d|transform|width|height|r|c?[xy][12]?)$/;
const UNUSED = /^(class|font-variant|aria-hidden)$/;

/** One standalone SVG of the given size, with the page scaled to fit and centred. `label` is for screen readers. */
export function serialise(page: Page, size: { width: number; height: number }, label: string): string {
  const scale = Math.min(size.width / page.width, size.height / page.height);
  const [width, height] = [size.width / scale, size.height / scale];
  const [left, top] = [(page.width - width) / 2, (page.height - height) / 2];
  const body = page.layers.map(({ element, x, y }) => {
    const style = element.getAttribute("style");
    const content = Array.from(element.children, markup).filter(Boolean).join("\n");
    const styling = style ? attribute("style", style) : "";
    return `<g transform="translate(${round(x)},${round(y)})"${styling}>\n${content}\n</g>`;
  });
  return withStableIds([
    `<svg xmlns="http://www.w3.org/2000/svg" width="${round(size.width)}" height="${round(size.height)}" ` +
    `viewBox="${[left, top, width, height].map(round).join(" ")}" role="img"${attribute("aria-label", label)} ` +
    `font-family="${FONT_NAME}, Verdana, sans-serif" font-size="${FONT_SIZE}" text-anchor="middle" fill="${INK}">`,
    `<rect x="${round(left)}" y="${round(top)}" width="${round(width)}" height="${round(height)}" fill="white"/>`,
    ...body,
    "</svg>\n",
  ].join("\n"));
}

/** The document's own serialiser writes HTML, which is not always well-formed XML. */
function markup(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return escapeXml(node.textContent ?? "");
  const { localName, attributes, childNodes } = node as Element;
  if (localName === "style") return "";
  const tag = localName.toLowerCase() === "clippath" ? "clipPath" : localName;
  const content = Array.from(childNodes, markup).join("");
  const kept = Array.from(attributes).filter(({ name }) => !UNUSED.test(name));
  const opening = tag + kept.map(({ name, value }) => attribute(name, value)).join("");
  return content ? `<${opening}>${content}</${tag}>` : `<${opening}/>`;
}

function attribute(name: string, value: string): string {
  const text = GEOMETRY.test(name) && !value.endsWith("em")
    ? value.replace(/-?\d+\.\d+(e-\d+)?/g, (number) => round(Number(number)))
    : value.replace(/^currentColor$/, INK).replace(/^var\(--plot-background\)$/, "white");
  // SVG 2 needs no namespace for a link.
  return ` ${name.replace("xlink:", "")}="${escapeXml(text)}"`;
}

function round(value: number): string {
  return String(Math.round(value * 10) / 10);
}

/** Replaces Plot's running ids with ids from a hash of the content, which are repeatable and differ between figures. */
function withStableIds(svg: string): string {
  const ids = /(?<= id="|="url\(#)plot-\w+-\d+/g;
  const found = [...new Set(svg.match(ids))];
  if (found.length === 0) return svg;
  const hash = createHash("sha256").update(svg.replace(ids, "")).digest("hex").slice(0, 10);
  return svg.replace(ids, (id) => `figure-${hash}-${found.indexOf(id)}`);
}
