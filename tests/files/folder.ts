/** Runs `use` on a temporary folder that holds these files. */
export async function inFolder<Result>(
  files: Record<string, string | Uint8Array>,
  use: (folder: string) => Promise<Result>,
) {
  const folder = await Deno.makeTempDir();
  try {
    for (const [name, data] of Object.entries(files)) {
      Deno.writeFileSync(`${folder}/${name}`, typeof data === "string" ? new TextEncoder().encode(data) : data);
    }
    return await use(folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}
