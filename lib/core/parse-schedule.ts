import { InputError } from "./input-error.ts";
import type { GivenOperation } from "./schedule.ts";

/** Whether a text is meant as a schedule in JSON. It may still be malformed, as with Python's single quotes. */
export function looksLikeSchedule(text: string): boolean {
  return /^\s*(\[\s*)?\{\s*["']/.test(text);
}

/**
 * The operations in a JSON text: a list of them, or an object with such a list as its `schedule`, which is what `--json`
 * prints. Only their form is checked here. `subject` opens an error's message.
 */
export function parseSchedule(text: string, subject: string): GivenOperation[] {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${subject} is not valid JSON: ${(error as Error).message}`);
  }
  const schedule = Object(value).schedule ?? value, operations = Object(schedule).operations ?? schedule;
  if (!Array.isArray(operations)) {
    throw new InputError(`${subject} has no list of operations such as [{"job": 1, "machine": 2, "start": 0}, …].`);
  }
  return operations.map((operation, index) => {
    const { job, stage, machine, setup_start, setupStart = setup_start, start, end } = Object(operation);
    return { job, stage, machine, setupStart, start, end, source: `operation ${index + 1}` };
  });
}
