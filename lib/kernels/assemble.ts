// Just enough of WebAssembly's binary format to write one function at run time. An expression is its bytes, operands first.

/** The bytes of some instructions. */
export type Code = readonly (number | Code)[];

/** A number in the format's variable length (LEB128). A signed one must leave room for its sign. */
function variable(value: number, signed: boolean = false): Code {
  const [low, rest] = [value & 0x7f, signed ? value >> 7 : value >>> 7];
  return rest === (signed && low & 0x40 ? -1 : 0) ? [low] : [low | 0x80, variable(rest, signed)];
}

const operator = (...opcode: Code) => (...operands: Code[]): Code => [operands, opcode];
const vector = (opcode: number): (...operands: Code[]) => Code => operator(0xfd, variable(opcode));
/** A load or a store, at a fixed `offset` from an address. */
const access =
  (...opcode: Code) => (offset: number, ...operands: Code[]): Code => [operands, opcode, 0, variable(offset)];

/** The instructions on 32-bit integers. */
export const i32 = {
  constant: (value: number): Code => [0x41, variable(value, true)],
  ...{ load: access(0x28), load16: access(0x2f) },
  ...{ add: operator(0x6a), mul: operator(0x6c), and: operator(0x71), below: operator(0x49) },
} as const;

/** The instructions on vectors of four 32-bit integers. */
export const v128 = {
  ...{ load: access(0xfd, 0x00), loadSplat: access(0xfd, 0x09), store: access(0xfd, 0x0b), splat: vector(0x11) },
  ...{ add: vector(0xae), sub: vector(0xb1), mul: vector(0xb5), dot: vector(0xba), shiftRight: vector(0xac) },
  ...{ min: vector(0xb6), max: vector(0xb8), maxUnsigned: vector(0xb9), equal: vector(0x37) },
  ...{ and: vector(0x4e), select: vector(0x52) },
  /** Loads 1, 2 or 4 bytes into the low end of a lane of `into`. */
  loadLane: (bytes: number, lane: number, offset: number, address: Code, into: Code): Code => [
    access(0xfd, 0x54 + Math.log2(bytes))(offset, address, into),
    4 * lane / bytes,
  ],
  storeFirst: (offset: number, address: Code, value: Code): Code => [access(0xfd, 0x5a)(offset, address, value), 0],
  shuffle: (
    value: Code,
    lanes: number[],
  ): Code => [value, value, 0xfd, 0x0d, lanes.map((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte))],
} as const;

/** Runs `body` unless the condition holds. */
export function unless(condition: Code, body: Code): Code {
  return [0x02, 0x40, condition, 0x0d, 0, body, 0x0b];
}

/** Runs `body`, and again for as long as the condition holds. */
export function repeat(body: Code, condition: Code): Code {
  return [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
}

/** A function's local variable. */
export interface Local {
  get: Code;
  set(value: Code): Code;
}

const TYPES = { i32: 0x7f, v128: 0x7b };

/** A function without parameters that is being written. It shares a kernel's memory, and may call functions from i32 to i32. */
export class Assembler {
  readonly #types: number[] = [];
  readonly #imported: ((value: number) => number)[] = [];

  local(type: keyof typeof TYPES): Local {
    const index = variable(this.#types.push(TYPES[type]) - 1);
    return { get: [0x20, index], set: (value) => [value, 0x21, index] };
  }

  call(callee: (value: number) => number, argument: Code): Code {
    return [argument, 0x10, variable(this.#imported.push(callee) - 1)];
  }

  /** Compiles the function. An access at a fixed address within the memory's present size needs no check at run time. */
  compile(body: Code, memory: WebAssembly.Memory): () => void {
    const flat = (code: Code): number[] => (code as unknown[]).flat(Infinity) as number[];
    const list = (items: Code): Code => [variable(items.length), items];
    const sized = (code: Code): Code => list(flat(code));
    const name = (text: string): Code => list([...new TextEncoder().encode(text)]);
    const imports = this.#imported.map((_, index): Code => [name("kernel"), name(`${index}`), 0, 1]);
    const bytes = flat([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      [1, sized(list([[0x60, 0, 0], [0x60, 1, TYPES.i32, 1, TYPES.i32]]))],
      [
        2,
        sized(list([...imports, [name("kernel"), name("memory"), 2, 0, variable(memory.buffer.byteLength / 0x10000)]])),
      ],
      [3, sized(list([0]))],
      [7, sized(list([[name("run"), 0, variable(imports.length)]]))],
      [10, sized(list([sized([list(this.#types.map((type) => [1, type])), body, 0x0b])]))],
    ]);
    const kernel = { ...Object.fromEntries(this.#imported.entries()), memory };
    return new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(bytes)), { kernel }).exports.run as () =>
      void;
  }
}
