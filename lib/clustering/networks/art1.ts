import { and, type Bits, type Network, norm } from "./network.ts";
import type { LearningRules } from "./settings.ts";

/** The constant L of the bottom-up weights. The paper gives no value, and 2 is the usual one. */
const L = 2;

/**
 * ART-1, the adaptive resonance theory network for binary vectors, in the steps of the paper's section 2.1. This plain
 * form is the reference: the kit runs `fast/fast-network.ts`, and tests hold that to the same labels and prototypes.
 */
export class Art1 implements Network<Bits> {
  /** Each cluster's prototype t, which is its neuron's top-down weights. The bottom-up weights follow from it. */
  readonly prototypes: Bits[] = [];

  /** Step 1: the vigilance is set, and no neuron is in use yet. */
  constructor(protected readonly rules: LearningRules) {}

  get clusters(): number {
    return this.prototypes.length;
  }

  predict(input: Bits): number | undefined {
    // Step 2: the neuron with the highest net output wins. Of equal ones, the oldest wins.
    const outputs = this.prototypes.map((prototype) => netOutput(input, prototype));
    const winners = [...outputs.keys()].sort((a, b) => outputs[b] - outputs[a]);
    for (const winner of winners) {
      // Step 3, the vigilance test: the prototype must contain more than the share `vigilance` of the input's ones.
      if (norm(and(input, this.prototypes[winner])) / norm(input) > this.rules.vigilance) return winner;
      // Step 4, the reset: a winner that fails is set aside, and the next best is tried.
    }
  }

  learn(input: Bits): number {
    const winner = this.predict(input);
    if (winner === undefined) {
      // The limit on neurons is an option of the kit. The paper has none.
      if (this.clusters === this.rules.neurons) return this.clusters - 1;
      // Step 5: an input that passes no test creates a cluster, and is its prototype.
      return this.prototypes.push(input) - 1;
    }
    this.prototypes[winner] = this.updated(this.prototypes[winner], input);
    return winner;
  }

  /** Step 6, the learning rule: the prototype keeps only the ones that it shares with the input (equations 3 and 4). */
  protected updated(prototype: Bits, input: Bits): Bits {
    return and(input, prototype);
  }

  /** Step 7: the inputs are presented one after another, each once. */
  learnAll(inputs: readonly Bits[]): number[] {
    return inputs.map((input) => this.learn(input));
  }
}

/** The input times the neuron's bottom-up weights, which are L / (L − 1 + |t|) wherever the prototype t has a one. */
function netOutput(input: Bits, prototype: Bits): number {
  return L * norm(and(input, prototype)) / (L - 1 + norm(prototype));
}
