// The paper's decoder, written as WebAssembly for one shop. With the stages unrolled, each machine's state has a fixed address,
// and four machines (a group) are compared at once.
//
// Times are integers, shifted left to make room for a machine's number within its stage. The minimum of a stage's ends then
// names its machine too, and a tie goes to the machine listed first.
import { Assembler, type Code, i32, type Local, repeat, unless, v128 } from "../../../kernels/assemble.ts";

/** Up to four machines of one stage. */
export interface Group {
  /** The address of when each is free. Then comes each one's last job, and in a short shop the pending choice. */
  stateAt: number;
  /** In a job's record: each machine's processing time plus its number, with the sign bit if the setup is detached. */
  choicesAt: number;
  /** In a job's record, for each machine: its first setup, and then its setup after each job. */
  setupsAt: number[];
}

/** Where the decoder finds a shop's data. */
export interface DecoderLayout {
  jobs: number;
  stages: Group[][];
  /** The bits for a machine's number. */
  shift: number;
  /** What a stored setup is a multiple of, its bytes, and whether it depends on the job before. */
  setups: { unit: number; bytes: number; sequenceDependent: boolean };
  /** Whether a choice is only noted at first, and enters `last` one job later. */
  deferred: boolean;
  /** The jobs between two checkpoints. */
  stride: number;
  orderAt: number;
  makespanAt: number;
  endsAt: number;
  /** A record begins with the job's release, and then has one bit for each stage that the job skips. */
  recordsAt: number;
  recordBytes: number;
}

/** The functions and the memory of kernels/source/checkpoints.ts. */
export interface Checkpoints {
  memory: WebAssembly.Memory;
  resume(unused: number): number;
  save(position: number): number;
}

const [FREE, LAST, PENDING_CHOICE, PENDING_JOB] = [0, 16, 32, 48];
const NOWHERE = i32.constant(0);

/** The function that decodes the order in the memory, and leaves the makespan and the jobs' ends there. */
export function compileDecoder(layout: DecoderLayout, { memory, resume, save }: Checkpoints): () => void {
  const { jobs, stages, shift, setups, stride, orderAt, makespanAt, recordsAt } = layout;
  const code = new Assembler();
  const [position, stop, job, record, skipped] = Array.from({ length: 5 }, () => code.local("i32"));
  const [ready, tag, earliest, setup, choice, zero, unit, timeBits] = Array.from(
    { length: 8 },
    () => code.local("v128"),
  );
  const ends: Local[] = [];
  const state = (group: Group, part: number): Code => v128.load(group.stateAt + part, NOWHERE);
  const update = (group: Group, part: number, value: Code): Code => v128.store(group.stateAt + part, NOWHERE, value);
  // A tag has the job's position in its high half, so a later job's is greater, and its place in a row of setups in the low.
  const occupy = (group: Group, chosen: Code, by: Code): Code =>
    update(group, LAST, v128.maxUnsigned(state(group, LAST), v128.and(chosen, by)));

  /** The group's setups after the jobs whose tags are in this part of its state. */
  function gather(group: Group, part: number): Code {
    return group.setupsAt.reduce((into: Code, row, lane) => {
      const address = setups.sequenceDependent
        ? i32.add(record.get, i32.load16(group.stateAt + part + 4 * lane, NOWHERE))
        : record.get;
      return v128.loadLane(setups.bytes, lane, recordsAt + row, address, into);
    }, zero.get);
  }

  /** The four cases of section 6.2.2 in one: max(free, ready − a detached setup) + setup + processing. */
  function endsOn(group: Group, end: Local): Code {
    const stored = layout.deferred
      ? v128.select(gather(group, PENDING_JOB), gather(group, LAST), state(group, PENDING_CHOICE))
      : gather(group, LAST);
    const detached = v128.and(setup.get, v128.shiftRight(choice.get, i32.constant(31)));
    return [
      setup.set((setups.bytes === 1 && setups.unit < 0x8000 ? v128.dot : v128.mul)(stored, unit.get)),
      choice.set(v128.load(recordsAt + group.choicesAt, record.get)),
      end.set(v128.add(v128.max(state(group, FREE), v128.sub(ready.get, detached)), v128.add(setup.get, choice.get))),
    ];
  }

  function assign(group: Group, end: Local): Code {
    const chosen = end.get;
    return [
      end.set(v128.equal(end.get, earliest.get)),
      update(group, FREE, v128.max(state(group, FREE), v128.and(chosen, ready.get))),
      // With few stages the next job comes at once, and would have to wait for its setups to be read.
      layout.deferred
        ? [
          occupy(group, state(group, PENDING_CHOICE), state(group, PENDING_JOB)),
          update(group, PENDING_CHOICE, chosen),
          update(group, PENDING_JOB, tag.get),
        ]
        : setups.sequenceDependent
        ? occupy(group, chosen, tag.get)
        : [],
    ];
  }

  const placeJob = stages.map((groups, stage): Code => {
    while (ends.length < groups.length) ends.push(code.local("v128"));
    return [
      stage % 32 === 0 ? skipped.set(i32.load(recordsAt + 4 + stage / 8, record.get)) : [],
      unless(i32.and(skipped.get, i32.constant(1 << stage % 32)), [
        groups.map((
          group,
          at,
        ) => [endsOn(group, ends[at]), earliest.set(at > 0 ? v128.min(earliest.get, ends[at].get) : ends[at].get)]),
        [[2, 3, 0, 1], [1, 0, 3, 2]].map((lanes) =>
          earliest.set(v128.min(earliest.get, v128.shuffle(earliest.get, lanes)))
        ),
        ready.set(v128.and(earliest.get, timeBits.get)),
        groups.map((group, at) => assign(group, ends[at])),
      ]),
    ];
  });

  // The compiler would build a constant vector anew at each use, so these are read from the memory.
  const constants = [[zero, 0], [unit, setups.unit], [timeBits, (-1 << shift) & 0x7fffffff]] as const;
  new Int32Array(memory.buffer, orderAt - 16).set(constants.map(([, value]) => value));
  const isInOrder = i32.below(position.get, i32.constant(orderAt + 2 * jobs));
  const rowStep = i32.constant(setups.bytes);
  return code.compile([
    position.set(code.call(resume, NOWHERE)),
    repeat([
      constants.map(([local], index) => local.set(v128.loadSplat(orderAt - 16 + 4 * index, NOWHERE))),
      stop.set(i32.add(position.get, i32.constant(2 * stride))),
      repeat([
        job.set(i32.load16(0, position.get)),
        record.set(i32.mul(job.get, i32.constant(layout.recordBytes))),
        tag.set(
          v128.splat(
            i32.add(i32.mul(position.get, i32.constant(0x10000)), i32.add(i32.mul(job.get, rowStep), rowStep)),
          ),
        ),
        ready.set(v128.loadSplat(recordsAt, record.get)),
        placeJob,
        v128.store(makespanAt, NOWHERE, v128.max(v128.load(makespanAt, NOWHERE), ready.get)),
        layout.endsAt ? v128.storeFirst(layout.endsAt, i32.mul(job.get, i32.constant(4)), ready.get) : [],
        position.set(i32.add(position.get, i32.constant(2))),
      ], i32.and(isInOrder, i32.below(position.get, stop.get))),
      position.set(code.call(save, position.get)),
    ], isInOrder),
  ], memory);
}
