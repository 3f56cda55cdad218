import type { MimeBundle } from "../../../lib/notebook/display/display.ts";
import type { Message } from "../../../lib/notebook/display/jupyter/messages.ts";

interface Stream {
  output_type: "stream";
  name: string;
  text: string;
}

interface Display {
  output_type: "display_data" | "execute_result";
  data: MimeBundle;
  metadata: Record<string, unknown>;
  execution_count?: number;
}

/** Something that a cell showed, as an .ipynb file holds it. */
export type Output = Stream | Display;

const PROGRESS = "application/vnd.permart.progress";

/** Gathers a notebook's outputs as Jupyter would show them. A cell may update a display that an earlier one made. */
export class Outputs {
  readonly #shown: { count: number; output: Output; id?: string }[] = [];
  #clearPendingIn?: number;

  /** Takes in a message from the cell with this execution count. */
  add({ type, content }: Message, count: number): void {
    const { name = "stdout", text = "", data = {}, metadata = {} } = content;
    const id = content.transient?.display_id;
    switch (type) {
      case "stream":
        return this.#show(count, { output: { output_type: type, name, text } });
      case "display_data":
        return this.#show(count, { output: { output_type: type, data, metadata }, id });
      case "execute_result":
        return this.#show(count, { output: { output_type: type, data, metadata, execution_count: count } });
      case "update_display_data":
        for (const shown of this.#shown) if (id && shown.id === id) Object.assign(shown.output, { data, metadata });
        return;
      case "clear_output":
        if (content.wait) this.#clearPendingIn = count;
        else this.#clear(count);
    }
  }

  /** The outputs to store for a cell. Progress bars are dropped, and consecutive pieces of text are joined. */
  of(count: number): Output[] {
    const kept: Output[] = [];
    for (const { output } of this.#shown.filter((shown) => shown.count === count)) {
      const last = kept.at(-1);
      if (output.output_type !== "stream") {
        if (!isProgressOrEmpty(output.data)) kept.push({ ...output, data: forStorage(output.data) });
      } else if (last?.output_type === "stream" && last.name === output.name) last.text += output.text;
      else kept.push({ ...output });
    }
    return kept;
  }

  #show(count: number, shown: { output: Output; id?: string }): void {
    if (this.#clearPendingIn === count) this.#clear(count);
    this.#shown.push({ count, ...shown });
  }

  #clear(count: number): void {
    this.#clearPendingIn = undefined;
    while (this.#shown.at(-1)?.count === count) this.#shown.pop();
  }
}

/** A figure's HTML form only adds hover text. Viewers that do not trust a notebook would prefer it, and then blank it. */
function forStorage(data: MimeBundle): MimeBundle {
  const { "text/html": _hoverable, ...others } = data;
  return "image/svg+xml" in data ? others : data;
}

function isProgressOrEmpty(data: MimeBundle): boolean {
  return PROGRESS in data || Object.values(data).every((value) => value === "");
}
