import process from "node:process";
import type { Observer } from "./run-notebooks.ts";

/** Prints a line for each notebook on standard error. On a terminal, a last line follows the cell that is running. */
export class ProgressPrinter implements Observer {
  #name = "";
  #place = "";
  #started = 0;

  start(name: string): void {
    this.#name = name;
    this.#started = performance.now();
    if (process.stderr.isTTY) this.#status(name);
    else this.#print(`${name} …`);
  }

  cell(position: number, total: number): void {
    this.#place = `${this.#name}  cell ${position} of ${total}`;
    this.#status(this.#place);
  }

  progress(text: string): void {
    this.#status(`${this.#place}  ${text.replace(/\s+/g, " ")}`);
  }

  warning(text: string): void {
    this.#print(`${this.#name}: ${text.trimEnd()}`);
    this.#status(this.#place);
  }

  finish(): void {
    this.#print(`${this.#name} done in ${((performance.now() - this.#started) / 1000).toFixed(1)} s`);
  }

  /** Erases the line that follows the running cell. */
  clear(): void {
    this.#status("");
  }

  #print(line: string): void {
    this.clear();
    console.error(line);
  }

  // A line that wrapped could not be erased, so it is cut to the terminal's width.
  #status(line: string): void {
    if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line.slice(0, (process.stderr.columns || 80) - 1)}`);
  }
}
