import { dirname, join, resolve } from "node:path";
import { readCells } from "../../notebooks/support/runner/notebook.ts";
import { toEnvironment } from "../../notebooks/support/runner/run-mode.ts";
import { Kernel } from "../../notebooks/support/runner/kernel.ts";
import { selectNotebooks } from "../../notebooks/support/runner/select-notebooks.ts";

const folder = resolve(import.meta.dirname, "../../notebooks");

/** One of the project's notebooks on a kernel of its own, in its quick form. It saves into a temporary folder. */
export async function openNotebook(number) {
  const stack = new AsyncDisposableStack();
  const out = stack.adopt(await Deno.makeTempDir(), (path) => Deno.remove(path, { recursive: true }));
  const environment = toEnvironment({ quick: true, record: false, out });
  const path = join(folder, selectNotebooks(folder, { names: [number] })[0]);
  const kernel = stack.use(await Kernel.start({ folder: dirname(path), environment, timeout: 600 }));
  const cells = (await readCells(path)).filter(({ cell_type }) => cell_type === "code");

  /** What the code shows, without progress bars. */
  async function run(code) {
    const shown = [];
    await kernel.execute(code, ({ content }) => {
      if (content.data && !content.transient?.display_id) shown.push(JSON.stringify(content.data));
    });
    return shown.join("\n");
  }

  /** The cells' code, as if the user had typed these values into the settings, or into the first cell's constants. */
  function sources(changes = {}) {
    const [first, ...rest] = cells.map(({ source }) => source);
    const quick = `{ quick: { ...quick, ...${JSON.stringify(changes)} } }`;
    const changed = first.includes("await study(")
      ? first.replace("await study(", () => `await ((name, full, { quick } = {}) => study(name, full, ${quick}))(`)
      : first.replace(
        /^(const (\w+)[^=]*= )[^;]*;/gm,
        (line, start, name) => name in changes ? `${start}${JSON.stringify(changes[name])};` : line,
      );
    return [changed, ...rest];
  }
  return Object.assign(stack, { run, sources });
}
