import process from "node:process";
import type { Observer } from "./run-notebooks.ts";

/** Prints a notebook's start and end on standard error. On a terminal, a last line follows the cell that is running. */
export class ProgressPrinter implements Observer {
  readonly #name: string;
  readonly #started: number = performance.now();
  #place = "";

  constructor(name: string) {
    this.#name = name;
    if (process.stderr.isTTY) showStatus(name);
    else this.#print(`${name} …`);
  }

  cell(position: number, total: number): void {
    this.#place = `${this.#name}  cell ${position} of ${total}`;
    showStatus(this.#place);
  }

  progress(text: string): void {
    showStatus(`${this.#place}  ${text.replace(/\s+/g, " ")}`);
  }

  warning(text: string): void {
    this.#print(`${this.#name}: ${text.trimEnd()}`);
    showStatus(this.#place);
  }

  finish(): void {
    this.#print(`${this.#name} done in ${((performance.now() - this.#started) / 1000).toFixed(1)} s`);
  }

  #print(line: string): void {
    clearStatus();
    console.error(line);
  }
}

/** Erases the line that follows the running cell. */
export function clearStatus(): void {
  showStatus("");
}

// A line that wrapped could not be erased, so it is cut to the terminal's width.
function showStatus(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
}
