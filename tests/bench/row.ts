/** One measurement. */
export interface BenchRow {
  /** What was done. */
  work: string;
  /** Our figures, and C's if it ran. */
  measured: string;
  /** Our speed divided by the baseline's, if the baseline ran. */
  ratio?: number;
}

/** What a program prints. Throws if it fails. */
export async function outputOf(program: string, args: string[]): Promise<string> {
  const { success, stdout } = await new Deno.Command(program, { args, stderr: "inherit" }).output();
  if (!success) throw new Error(`${program} ${args.join(" ")} failed.`);
  return new TextDecoder().decode(stdout);
}
