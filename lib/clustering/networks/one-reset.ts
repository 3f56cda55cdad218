/** How well one prototype fits the input. */
export interface Match {
  /** The ones that the prototype shares with the input, |x ∧ t|. */
  overlap: number;
  /** The prototype's own ones, |t|. */
  norm: number;
}

/**
 * The neuron that takes an input. If it has `passed` the vigilance test, it learns. If it is new, or was taken without a
 * test, the input becomes its prototype.
 */
export interface Winner {
  neuron: number;
  passed: boolean;
}

/**
 * The search of `reset: "once"`, in place of steps 2 to 5 of `art1.ts`. The paper's text tries winners until one passes
 * the vigilance test. Its numbers fit this shorter search, which stops testing after the first reset. docs/method.md
 * gives the evidence. `matches` has an entry for each neuron in use.
 */
export function searchWithOneReset(
  input: { norm: number; length: number },
  matches: readonly Match[],
  { vigilance, neurons = Infinity }: { vigilance: number; neurons?: number },
): Winner {
  // The next unused neuron competes too, as if its prototype were all ones.
  const outputs = matches.map(({ overlap, norm }) => overlap / (1 + norm));
  if (matches.length < neurons) outputs.push(input.norm / (1 + input.length));

  const winner = indexOfHighest(outputs);
  if (winner === matches.length) return { neuron: winner, passed: false };
  // The vigilance test, which here accepts equality.
  const fails = matches[winner].overlap / input.norm < vigilance;
  if (!fails) return { neuron: winner, passed: true };

  // The one reset: the runner-up is taken without a test, whether or not it is in use.
  outputs[winner] = -Infinity;
  return { neuron: indexOfHighest(outputs), passed: false };
}

/** Of equal values, the first wins. */
function indexOfHighest(values: readonly number[]): number {
  let highest = 0;
  for (let index = 1; index < values.length; index++) if (values[index] > values[highest]) highest = index;
  return highest;
}
