// Writes docs/reference.md from the doc comments: `deno task reference`. It relies on the layout that `deno fmt` gives.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "./sources.ts";

const INTRODUCTION = `# Reference

These are all the names that \`@permart/kit\` exports. In a notebook, \`help("solve")\` shows one entry, and
\`help("patience")\` finds an option or a member. \`deno task reference\` writes this page from the doc comments.
`;
const COMMENT = String.raw`/\*\*((?:(?!\*/)[^])*)\*/\n`;

const prose = (comment) => comment.replace(/^ *\* ?/gm, "").replace(/\{@linkcode (\w+)\}/g, "`$1`").trim();
const oneLine = (text) => text.replace(/\s+/g, " ").replace(/\( /g, "(").replace(/,? \)/g, ")").trim();

/** The text up to the brace that opens a body, or the semicolon that ends a declaration. */
function headOf(text, indent = "") {
  const end = new RegExp(`^${indent}(\\S.*)?( ?\\{\\}?|;)$`, "m");
  const { index, 0: line } = end.exec(text);
  return text.slice(0, index + line.length).replace(/(\s*\{\}?|;)$/, "");
}

/** The documented members of an interface, a class or an object type, as a list. */
function membersOf(body) {
  return Array.from(body.matchAll(new RegExp(`^  ${COMMENT}`, "gm")), ({ 0: whole, 1: comment, index }) => {
    const rest = body.slice(index + whole.length);
    const head = /^ {2}[\w ]+\??: \{$/.test(rest.split("\n", 1)[0])
      ? rest.slice(0, rest.indexOf("\n  }") + 4)
      : headOf(rest, "  ");
    const signature = oneLine(head.replace(/\/\*\*[^]*?\*\//g, "")).replace(/^(readonly|async|get) /, "");
    const [text, ...examples] = prose(comment).split("\n\n```");
    const example = examples.map((code) => `\n\n\`\`\`${code}`.replace(/\n(?=.)/g, "\n  ")).join("");
    return /^(private |#)/.test(signature) ? "" : `- \`${signature}\`: ${oneLine(text)}${example}\n`;
  }).join("");
}

function entryOf(name, source) {
  const declaration = new RegExp(`^${COMMENT}export (?:async )?(?=(function|class|interface|type) ${name}\\b)`, "gm");
  const found = [...source.matchAll(declaration)];
  if (found.length === 0) throw new Error(`${name} has no doc comment, or is not declared where mod.ts says.`);
  const parts = found.map(({ 0: whole, 1: comment, 2: kind, index }) => {
    const rest = source.slice(index + whole.length);
    const head = kind === "type" && !rest.split("\n", 1)[0].endsWith("{")
      ? rest.slice(0, rest.indexOf(";\n"))
      : kind === "function"
      ? headOf(rest)
      : rest.slice(0, rest.indexOf(" {"));
    const body = kind !== "function" && rest.startsWith(`${head} {\n`)
      ? rest.slice(head.length, rest.search(/^\}/m))
      : "";
    const signature = head.replace(/ *\/\*\*[^]*?\*\/\n/g, "").replace(/ =$/, "");
    return [`\`\`\`ts ignore\n${signature}\n\`\`\``, prose(comment), membersOf(body).trim()].filter(Boolean).join(
      "\n\n",
    );
  });
  return `### ${name}\n\n${parts.join("\n\n")}\n`;
}

/** The page. Its sections follow the comments in lib/mod.ts, and each has its functions first. */
export function reference() {
  const sections = read("lib/mod.ts").split(/^\/\/ /m).slice(1).map((section) => {
    const exports = [...section.matchAll(/^export (?:type )?(?:\{([^}]*)\}|\* as (\w+)) from "\.(.*)";/gm)];
    const entries = exports.flatMap(([, list, namespace, path]) => {
      const source = read(`lib${path}`);
      if (namespace) {
        return [[
          namespace,
          `### ${namespace}\n\n${prose(new RegExp(COMMENT).exec(source)[1].replace("@module", ""))}\n`,
        ]];
      }
      return list.match(/\w+/g).filter((name) => name !== "type").map((name) => [name, entryOf(name, source)]);
    });
    const isType = ([name]) => Number(/^[A-Z]/.test(name));
    return {
      title: section.split("\n", 1)[0],
      entries: entries.sort((a, b) => isType(a) - isType(b) || (a[0] < b[0] ? -1 : 1)),
    };
  });
  const seen = new Set();
  const link = ([name]) => {
    // A heading that differs from an earlier one only in case gets a numbered anchor.
    const anchor = name.toLowerCase() + (seen.size === seen.add(name.toLowerCase()).size ? "-1" : "");
    return `[\`${name}\`](#${anchor})`;
  };
  return [
    INTRODUCTION,
    ...sections.map(({ title, entries }) => `**${title}:** ${entries.map(link).join(", ")}\n`),
    ...sections.flatMap(({ title, entries }) => [`## ${title}\n`, ...entries.map(([, text]) => text)]),
  ].join("\n");
}

if (import.meta.main) writeFileSync(join(ROOT, "docs/reference.md"), reference());
