/** Text on one line. Control characters, and others that XML forbids, become the replacement character. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r]+/g, " ").replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/**
 * Text that a terminal shows and does not obey. Control characters other than line ends and tabs are written out as
 * `\u001b`, which leaves the meaning of JSON text unchanged.
 */
export function terminalSafe(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Escapes text for SVG and HTML, to go between tags or in a double-quoted attribute. */
export function escapeXml(text: string): string {
  return printable(text)
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll('"', "&quot;");
}
