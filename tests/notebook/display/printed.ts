/** Collects what `console.warn` prints, until the end of a `using` block. */
export function printed() {
  const [lines, { warn }] = [[], console];
  console.warn = (line) => lines.push(line);
  return { text: () => lines.join("\n"), [Symbol.dispose]: () => void (console.warn = warn) };
}
