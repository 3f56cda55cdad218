/** The part of `Deno.jupyter` that the kit uses. */
export interface Kernel {
  broadcast(type: string, content: Record<string, unknown>): Promise<void> | undefined;
}

/** The Jupyter kernel that this code runs in, if it does. */
export function jupyterKernel(): Kernel | undefined {
  try {
    return (globalThis as { Deno?: { jupyter?: Kernel } }).Deno?.jupyter;
  } catch {
    return undefined; // Outside a kernel, reading `Deno.jupyter` throws.
  }
}
