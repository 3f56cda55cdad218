import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";
import { channelsOf } from "./palette.ts";

/** Gives an element the little of a canvas that Plot uses, for colour ramps and rasters. */
export function asCanvas(element: Element): Element {
  const size = { width: 300, height: 150 };
  let pixels: Uint8ClampedArray | undefined;
  const blank = (): Uint8ClampedArray => new Uint8ClampedArray(4 * size.width * size.height);
  const context = {
    fillStyle: "#000000",
    /** Plot fills one pixel at a time. */
    fillRect: (x: number, y: number) =>
      (pixels ??= blank()).set([...channelsOf(context.fillStyle), 255], 4 * (y * size.width + x)),
    createImageData: () => ({ ...size, data: blank() }),
    putImageData: ({ data }: { data: Uint8ClampedArray }) => void (pixels = data),
  };
  for (const side of ["width", "height"] as const) {
    Object.defineProperty(element, side, { get: () => size[side], set: (length) => size[side] = length });
  }
  return Object.defineProperties(element, {
    getContext: { value: () => context },
    toDataURL: { value: () => `data:image/png;base64,${encodePng(pixels ?? blank(), size).toString("base64")}` },
  });
}

/** Red, green, blue and opacity by pixel, as a PNG file without filters. */
function encodePng(pixels: Uint8ClampedArray, { width, height }: { width: number; height: number }): Buffer {
  const word = (value: number): Buffer => Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
  const chunk = (type: string, data: Buffer): Buffer => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return Buffer.concat([word(data.length), body, word(crc32(body))]);
  };
  const rows = Buffer.alloc((4 * width + 1) * height);
  for (let y = 0; y < height; y++) {
    rows.set(pixels.subarray(4 * width * y, 4 * width * (y + 1)), (4 * width + 1) * y + 1);
  }
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.of(8, 6, 0, 0, 0)])),
    chunk("IDAT", deflateSync(rows)),
    chunk("IEND", Buffer.alloc(0)),
  ]);
}
