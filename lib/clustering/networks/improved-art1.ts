import { Art1 } from "./art1.ts";
import { type Bits, norm } from "./network.ts";

/**
 * Improved ART-1 (Dagli and Huggahalli; the paper's section 2.2). It finds the winner and tests the vigilance in the same
 * steps as ART-1, and makes two changes. Like `art1.ts`, this plain form is the reference for `fast/fast-network.ts`.
 *
 * The paper's encoders give all permutations equally many ones. The first change then does nothing, the second always
 * meets a tie, and so a cluster's prototype is simply its first member.
 */
export class ImprovedArt1 extends Art1 {
  /**
   * Change (i): the inputs with the most ones are presented first. The paper sorts the columns too, but reordering the
   * bits of all vectors alike cannot change a label.
   */
  override learnAll(inputs: readonly Bits[]): number[] {
    const rows = [...inputs.keys()].sort((a, b) => norm(inputs[b]) - norm(inputs[a]));
    const labels = new Array<number>(inputs.length);
    for (const row of rows) labels[row] = this.learn(inputs[row]);
    return labels;
  }

  /**
   * Change (ii), the learning rule: whichever of the prototype and the input has more ones becomes the prototype, so a
   * prototype never loses ones as it does in ART-1. The paper leaves a tie open, and the option `tie` decides it.
   */
  protected override updated(prototype: Bits, input: Bits): Bits {
    if (norm(prototype) > norm(input)) return prototype; // equation 5
    if (norm(input) > norm(prototype)) return input; // equation 6
    return this.rules.tie === "keep" ? prototype : input;
  }
}
