import { escapeXml, printable } from "../escape.ts";
import type { Grid } from "./grid.ts";

/**
 * A grid as HTML, in only those tags that Jupyter's sanitised export keeps: it would print `<th>` or `<p>` as text. The
 * classes stop Jupyter from typesetting a name that has dollar signs.
 */
export function toHtml({ title, header, numeric, cells, note }: Grid): string {
  const row = (contents: readonly string[]): string => {
    const columns = contents.map((html, column) =>
      `<td style="text-align:${numeric[column] ? "right" : "left"}">${html}</td>`
    );
    return `<tr>${columns.join("")}</tr>`;
  };
  const bold = (text: string): string => `<b>${escapeXml(text)}</b>`;
  return [
    `<div class="tex2jax_ignore mathjax_ignore">${title ? `<div>${bold(title)}</div>` : ""}<table>`,
    row(header.map(bold)),
    ...cells.map((texts) => row(texts.map(escapeXml))),
    `</table>${note ? `<div>${escapeXml(note)}</div>` : ""}</div>`,
  ].join("\n");
}

/** A grid as GitHub-style Markdown, padded so that it also reads as plain text. */
export function toMarkdown(grid: Grid): string {
  const [header, ...cells] = aligned(grid, escapeMarkdown, 3);
  const rule = header.map((text, column) => "-".repeat(widthOf(text) - 1) + (grid.numeric[column] ? ":" : "-"));
  const lines = header.length > 0 ? [header, rule, ...cells].map((texts) => `| ${texts.join(" | ")} |`) : [];
  const parts = [grid.title && `**${escapeMarkdown(grid.title.trim())}**`, lines.join("\n"), grid.note];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A grid as a LaTeX `tabular`, inside a floating `table` when it has a title. */
export function toLatex(grid: Grid): string {
  const [header, ...cells] = aligned(grid, escapeLatex).map((texts) => `${texts.join(" & ")} \\\\`);
  const alignment = grid.numeric.map((numeric) => numeric ? "r" : "l").join("") || "l";
  const tabular = [`\\begin{tabular}{${alignment}}`, "\\toprule", header, "\\midrule", ...cells, "\\bottomrule"];
  const body = `${tabular.join("\n")}\n\\end{tabular}\n`;
  const caption = grid.title && `\\begin{table}\n\\centering\n\\caption{${escapeLatex(grid.title)}}\n`;
  return `% Needs \\usepackage{booktabs}\n${caption ? `${caption}${body}\\end{table}\n` : body}`;
}

/** A grid as aligned plain text. */
export function toText(grid: Grid): string {
  const [header, ...cells] = aligned(grid, printable);
  const rule = header.map((text) => "-".repeat(widthOf(text)));
  const lines = header.length > 0 ? [header, rule, ...cells].map((row) => row.join("  ").trimEnd()) : ["(no rows)"];
  return [...grid.title ? [printable(grid.title)] : [], ...lines, ...grid.note ? [grid.note] : []].join("\n");
}

function aligned({ header, numeric, cells }: Grid, escape: (text: string) => string, minWidth: number = 1): string[][] {
  const rows = [header, ...cells].map((row) => row.map((text) => escape(text)));
  const widths = header.map((_, column) => rows.reduce((max, row) => Math.max(max, widthOf(row[column])), minWidth));
  return rows.map((row) =>
    row.map((text, column) => {
      const padding = " ".repeat(widths[column] - widthOf(text));
      return numeric[column] ? padding + text : text + padding;
    })
  );
}

const DOUBLE_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

/** The width of text in a terminal, in columns. */
function widthOf(text: string): number {
  return text.replace(/\p{Mn}/gu, "").replace(DOUBLE_WIDTH, "..").length;
}

function escapeMarkdown(text: string): string {
  return printable(text).replace(/[\\`*_[\]|~$]/g, "\\$&").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

const LATEX_COMMANDS: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "−": "$-$",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
};

function escapeLatex(text: string): string {
  return printable(text)
    .replace(/[\\~^<>|−≤≥[*&%$#_{}]/g, (character) => LATEX_COMMANDS[character] ?? `\\${character}`)
    .replace(/-(?=-)/g, "-{}");
}
