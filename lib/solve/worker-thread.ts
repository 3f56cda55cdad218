import { availableParallelism } from "node:os";
import { parentPort, type ResourceLimits, Worker } from "node:worker_threads";
import { InputError } from "../core/input-error.ts";
import type { Problem, Recipe } from "../search/interfaces.ts";

type Request<Task> = { task: Task } | { abort: true };
type Reply<Answer> = { answer: Answer } | { error: { name: string; message: string; stack?: string } };

/** The number of threads that this process can run at once. */
export function availableWorkers(): number {
  return availableParallelism();
}

/** A thread that does one task at a time. It starts with its first task, and again after it has died. */
export class WorkerThread<Task, Answer> {
  readonly #module: URL;
  readonly #limits?: ResourceLimits;
  #worker?: Worker;
  #waiting?: { resolve(answer: Answer): void; reject(error: unknown): void };

  /** The module calls `serve`. */
  constructor(module: URL, limits?: ResourceLimits) {
    this.#module = module;
    this.#limits = limits;
  }

  /** Whether a thread has been started, and has not ended since. */
  get alive(): boolean {
    return this.#worker !== undefined;
  }

  run(task: Task): Promise<Answer> {
    return new Promise((resolve, reject) => {
      this.#waiting = { resolve, reject };
      (this.#worker ??= this.#start()).postMessage({ task } satisfies Request<Task>);
    });
  }

  /** Aborts the signal of the task under way, which then answers early. */
  abort(): void {
    this.#worker?.postMessage({ abort: true } satisfies Request<Task>);
  }

  /** Ends the thread at once. A task under way fails. */
  async close(): Promise<void> {
    const worker = this.#worker;
    this.#lose(worker, new Error("The worker was closed."));
    await worker?.terminate();
  }

  #start(): Worker {
    const worker = new Worker(this.#module, { resourceLimits: this.#limits });
    worker.on("message", (reply: Reply<Answer>) => {
      if (worker !== this.#worker) return;
      if ("answer" in reply) return this.#waiting?.resolve(reply.answer);
      const { name, message, stack } = reply.error;
      this.#waiting?.reject(
        name === "InputError" ? new InputError(message) : Object.assign(new Error(message), { stack }),
      );
    });
    worker.on("error", (error: Error) => this.#lose(worker, error));
    worker.on("exit", (code: number) => this.#lose(worker, new Error(`The worker ended with status ${code}.`)));
    return worker;
  }

  #lose(worker: Worker | undefined, error: Error): void {
    if (worker !== this.#worker) return;
    this.#worker = undefined;
    this.#waiting?.reject(error);
  }
}

/** In a worker's module: answers the tasks of a `WorkerThread`. */
export function serve<Task, Answer>(answer: (task: Task, signal: AbortSignal) => Promise<Answer>): void {
  let current = new AbortController();
  parentPort?.on("message", async (request: Request<Task>) => {
    if ("abort" in request) return current.abort();
    current = new AbortController();
    try {
      parentPort!.postMessage({ answer: await answer(request.task, current.signal) } satisfies Reply<Answer>);
    } catch (thrown) {
      const { name, message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
      parentPort!.postMessage({ error: { name, message, stack } } satisfies Reply<Answer>);
    }
  });
}

/** The problem that a recipe describes. */
export async function rebuildProblem({ module, data }: Recipe): Promise<Problem> {
  const { rebuild } = await import(module);
  return await rebuild(data);
}
