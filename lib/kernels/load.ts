import { readFileSync } from "node:fs";

/** The WebAssembly kernels, each built from the file of the same name in source/. */
export const KERNELS = [
  "blocking-beam",
  "checkpoints",
  "flow-beam",
  "flow-objectives",
  "flow-shop",
  "graph",
  "intervals",
  "sequences",
  "swaps",
  "timetable",
] as const;

type KernelName = typeof KERNELS[number];

const compiled: Map<KernelName, WebAssembly.Module> = new Map();

/** A fresh instance of a kernel, with a memory of its own. */
export function loadKernel<Exports>(
  name: KernelName,
  imports?: WebAssembly.Imports,
): Exports & { memory: WebAssembly.Memory } {
  if (!compiled.has(name)) {
    compiled.set(name, new WebAssembly.Module(readFileSync(new URL(`./${name}.wasm`, import.meta.url))));
  }
  return new WebAssembly.Instance(compiled.get(name)!, imports).exports as Exports & { memory: WebAssembly.Memory };
}
