import { readFileSync } from "node:fs";
import { FONT_NAME, fontFile } from "../drawing/font.ts";

type Resvg = typeof import("@resvg/resvg-wasm");

let loaded: Promise<Resvg> | undefined;

async function loadResvg(): Promise<Resvg> {
  const resvg = await import("@resvg/resvg-wasm");
  await resvg.initWasm(readFileSync(new URL(import.meta.resolve("@resvg/resvg-wasm/index_bg.wasm"))));
  return resvg;
}

/** A line of the SVG that is one mark, clipped to its panel. */
const CLIPPED_MARK = /^<g clip-path="([^"]+)" aria-label="[^"]*">(.*)<\/g>$/;

/** Puts neighbouring marks under one clip, because the renderer paints a whole layer for each clip. */
function withSharedClips(svg: string): string {
  const lines: string[] = [];
  let open: string | undefined;
  for (const line of svg.split("\n")) {
    const [, clip, content] = CLIPPED_MARK.exec(line) ?? [];
    lines.push(clip && clip === open ? `${lines.pop()!.slice(0, -"</g>".length)}${content}</g>` : line);
    open = clip;
  }
  return lines.join("\n");
}

/** An SVG as a PNG that is `width` pixels wide. Only the kit's font is used, so every machine gives the same bytes. */
export async function toPng(svg: string, width: number): Promise<Uint8Array> {
  const { Resvg } = await (loaded ??= loadResvg());
  const renderer = new Resvg(withSharedClips(svg), {
    background: "white",
    fitTo: { mode: "width", value: Math.round(width) },
    font: { fontBuffers: [fontFile(false), fontFile(true)], defaultFontFamily: FONT_NAME },
  });
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
}
