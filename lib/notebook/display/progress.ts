import type { MimeBundle } from "./display.ts";
import { escapeXml } from "./escape.ts";
import { jupyterKernel, type Kernel } from "./jupyter/kernel.ts";

/** A progress bar in a notebook's cell. */
export interface CellProgress {
  /** Reports the share that is done, from 0 to 1. Cheap enough to call at every step. */
  update(share: number, text?: string): void;
  /** Blanks the bar. Later calls do nothing. */
  close(): void;
}

/** Marks an output as a progress bar. It holds JSON text: `{ label, share, text }`, and last `{ label, closed }`. */
const PROGRESS_MIME = "application/vnd.permart.progress";

const QUIET_MILLISECONDS = 500;
const MILLISECONDS_BETWEEN_UPDATES = 250;

/** A progress bar with the time left, which appears once the work has taken half a second. Silent outside Jupyter. */
export function showProgress(label: string): CellProgress {
  const kernel = jupyterKernel();
  if (!kernel) return { update() {}, close() {} };
  const bar = progressBar(label, { kernel, now: () => performance.now() });
  let latest: Parameters<CellProgress["update"]> = [0];
  // An experiment reports only when a run ends, which may be minutes away.
  const timer = setTimeout(() => bar.update(...latest), 2 * QUIET_MILLISECONDS);
  return {
    update: (...report) => bar.update(...latest = report),
    close(): void {
      clearTimeout(timer);
      bar.close();
    },
  };
}

/** The bar itself. `now` returns the time in milliseconds. */
export function progressBar(label: string, { kernel, now }: { kernel: Kernel; now: () => number }): CellProgress {
  const started = now();
  // A front end remembers display ids across restarts of the kernel, so a counter would not do.
  const transient = { display_id: crypto.randomUUID() };
  let due = started + QUIET_MILLISECONDS;
  let shown = false;
  const send = (data: MimeBundle): void => {
    const sent = kernel.broadcast(shown ? "update_display_data" : "display_data", { data, metadata: {}, transient });
    // A lost update must not end the work that it reports on. Only some versions of Deno return a promise.
    sent?.catch(() => {});
  };
  return {
    update(share: number, text: string = ""): void {
      const time = now();
      if (time < due) return;
      due = time + MILLISECONDS_BETWEEN_UPDATES;
      const done = Math.min(1, Math.max(0, share || 0));
      const left = done > 0 && done < 1 ? `${duration((time - started) / 1000 * (1 - done) / done)} left` : "";
      const line = `${label}: ${[`${Math.floor(done * 100)}%`, text, left].filter(Boolean).join(", ")}`;
      send({
        "text/html": `<progress value="${done.toFixed(3)}"></progress> ${escapeXml(line)}`,
        "text/plain": line,
        [PROGRESS_MIME]: JSON.stringify({ label, share: done, text }),
      });
      shown = true;
    },
    close(): void {
      if (shown && due < Infinity) {
        send({ "text/html": "", "text/plain": "", [PROGRESS_MIME]: JSON.stringify({ label, closed: true }) });
      }
      due = Infinity;
    },
  };
}

function duration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
