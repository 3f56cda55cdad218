const AWAIT_ADVICE = 'Is an "await" missing?';

/** A wrong argument, option or file. The message names the cause, so the command line prints it without a stack. */
export class InputError extends Error {
  /** Always `"InputError"`, which lets the error be recognised after it has crossed from a worker. */
  override name: string = "InputError";

  /** A message that quotes a promise gets advice on it. */
  constructor(message: string = "", options?: ErrorOptions) {
    super(
      /[ []a promise\b/.test(message) && !message.includes(AWAIT_ADVICE) ? `${message} ${AWAIT_ADVICE}` : message,
      options,
    );
  }
}

const MAX_SHOWN_LENGTH = 60;

/** A value as an error message quotes it: text in quotes, and nothing longer than a line. */
export function show(value: unknown): string {
  const text = describe(value);
  return text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text;
}

function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MAX_SHOWN_LENGTH));
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (value instanceof Promise) return "a promise";
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const items: unknown[] = Array.prototype.slice.call(value, 0, MAX_SHOWN_LENGTH);
    return `[${items.map((item) => Array.isArray(item) ? "[…]" : describe(item)).join(", ")}]`;
  }
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Runs `action`, and adds `subject` to the message of any `InputError` that it throws. */
export async function concerning<Value>(subject: string, action: () => Value | Promise<Value>): Promise<Value> {
  try {
    return await action();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${subject}: ${error.message}`, { cause: error }) : error;
  }
}
