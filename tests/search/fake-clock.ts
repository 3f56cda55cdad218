/**
 * Replaces `performance.now` until the end of a `using` block. Time passes only by `advance`, and by `secondsPerReading`
 * each time that it is read.
 */
export function fakeClock({ secondsPerReading = 0 } = {}) {
  const real = performance.now;
  let milliseconds = 0;
  performance.now = () => milliseconds += 1000 * secondsPerReading;
  return {
    advance: (seconds) => void (milliseconds += 1000 * seconds),
    [Symbol.dispose]: () => void (performance.now = real),
  };
}
