import { escapeXml, printable } from "../escape.ts";
import type { Grid } from "./grid.ts";

/**
 * A grid as HTML, in only those tags that Jupyter's sanitised export keeps: it would print `<th>` or `<p>` as text. The
 * classes stop Jupyter from typesetting a name that has dollar signs.
 */
export function toHtml(grid: Grid): string {
  const { title, header, numeric, note } = grid;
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
    ...emphasised(grid, { escape: escapeXml, bold: (html) => `<b>${html}</b>` }).map(row),
    `</table>${note ? `<div>${escapeXml(note)}</div>` : ""}</div>`,
  ].join("\n");
}

/** A grid as GitHub-style Markdown, padded so that it also reads as plain text. */
export function toMarkdown(grid: Grid): string {
  const [header, ...cells] = aligned(grid, { escape: escapeMarkdown, bold: (text) => `**${text}**` }, 3);
  const rule = header.map((text, column) => "-".repeat(widthOf(text) - 1) + (grid.numeric[column] ? ":" : "-"));
  const lines = header.length > 0 ? [header, rule, ...cells].map((texts) => `| ${texts.join(" | ")} |`) : [];
  const parts = [
    grid.title && `**${escapeMarkdown(grid.title.trim())}**`,
    lines.join("\n"),
    grid.note && escapeMarkdown(grid.note),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** A grid as a LaTeX `tabular`, inside a floating `table` when it has a title. */
export function toLatex(grid: Grid): string {
  const style: Style = {
    escape: escapeLatex,
    bold: (text) => `\\textbf{${text}}`,
    raised: (text) => `\\rlap{\\textsuperscript{${text}}}`,
  };
  const [header, ...cells] = aligned(grid, style).map((texts) => `${texts.join(" & ")} \\\\`);
  const alignment = grid.numeric.map((numeric) => numeric ? "r" : "l").join("") || "l";
  const tabular = [`\\begin{tabular}{${alignment}}`, "\\toprule", header, "\\midrule", ...cells, "\\bottomrule"];
  const note = grid.note ? `\\par\\smallskip{\\footnotesize ${escapeLatex(grid.note)}\\par}\n` : "";
  const body = `${tabular.join("\n")}\n\\end{tabular}\n${note}`;
  const caption = grid.title && `\\begin{table}\n\\centering\n\\caption{${escapeLatex(grid.title)}}\n`;
  return `% Needs \\usepackage{booktabs}\n${caption ? `${caption}${body}\\end{table}\n` : body}`;
}

/** A grid as aligned plain text. */
export function toText(grid: Grid): string {
  const [header, ...cells] = aligned(grid, { escape: printable, bold: (text) => `[${text}]` });
  const rule = header.map((text) => "-".repeat(widthOf(text)));
  const lines = header.length > 0 ? [header, rule, ...cells].map((row) => row.join("  ").trimEnd()) : ["(no rows)"];
  return [...grid.title ? [printable(grid.title)] : [], ...lines, ...grid.note ? [printable(grid.note)] : []].join(
    "\n",
  );
}

/** How one markup writes text. */
interface Style {
  escape(text: string): string;
  bold(escaped: string): string;
  raised?(escaped: string): string;
}

function emphasised({ cells, emphases }: Grid, { escape, bold, raised = (text) => text }: Style): string[][] {
  return cells.map((texts, row) =>
    texts.map((text, column) => {
      const { bold: isBold, mark } = emphases?.[row][column] ?? {};
      return (isBold && text ? bold(escape(text)) : escape(text)) + (mark ? raised(escape(String(mark))) : "");
    })
  );
}

function aligned(grid: Grid, style: Style, minWidth: number = 1): string[][] {
  const { header, numeric } = grid;
  const rows = [header.map((text) => style.escape(text)), ...emphasised(grid, style)];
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
  "×": "$\\times$",
  "†": "\\dag{}",
  "≤": "$\\leq$",
  "≥": "$\\geq$",
  // At the start of a row, these would be read as arguments of the line break before it.
  "[": "{[}",
  "*": "{*}",
};

function escapeLatex(text: string): string {
  return printable(text)
    .replace(/[\\~^<>|−×†≤≥[*&%$#_{}]/g, (character) => LATEX_COMMANDS[character] ?? `\\${character}`)
    .replace(/-(?=-)/g, "-{}");
}
