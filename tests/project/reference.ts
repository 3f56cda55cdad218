// Writes docs/reference.md from the doc comments: `deno task reference`. It relies on the layout that `deno fmt` gives.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read, ROOT } from "./sources.ts";

const INTRODUCTION = `# Reference

This page has all the names that \`@permart/kit\` exports: first the functions and classes by topic, each with its options,
and then the other types. In a notebook, \`help("solve")\` shows one entry, and \`help("patience")\` finds an option or a
member. \`deno task reference\` writes the page from the doc comments.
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

/** The documented members of an interface, a class or an object type, as a list in their source order. */
function membersOf(body, kind) {
  const members = new RegExp(`^  (?:${COMMENT}|// ([A-Z].*))`, "gm");
  return Array.from(body.matchAll(members), ({ 0: whole, 1: comment, 2: heading, index }) => {
    // Between the members of an interface, a line comment heads a group. In a class it explains code.
    if (heading) return kind === "class" ? "" : `\n**${heading}**\n\n`;
    const rest = body.slice(index + whole.length);
    const head = /^ {2}[\w ]+\??: \{$/.test(rest.split("\n", 1)[0])
      ? rest.slice(0, rest.indexOf("\n  }") + 4)
      : headOf(rest, "  ");
    const signature = oneLine(head.replace(/\/\*\*[^]*?\*\//g, "")).replace(/^(readonly|async|get) /, "");
    const [text, ...examples] = prose(comment).split("\n\n```");
    const example = examples.map((code) => `\n\n\`\`\`${code}`.replace(/\n(?=.)/g, "\n  ")).join("");
    return /^(private |#)/.test(signature) ? "" : `- \`${signature}\`: ${oneLine(text)}${example}\n`;
  }).join("").replaceAll("**\n\n\n**", " ");
}

/** The entry of a name that `source` declares. */
export function entryOf(name, source) {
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
    const signature = head.replace(/ *\/\*\*[^]*?\*\/\n/g, "").replace(/ =$/, "").replace(/&$/, "& { … }");
    return [`\`\`\`ts ignore\n${signature}\n\`\`\``, prose(comment), membersOf(body, kind).trim()].filter(Boolean).join(
      "\n\n",
    );
  });
  return { name, isType: ["interface", "type"].includes(found[0][2]), text: parts.join("\n\n") };
}

/** The topics that the line comments of lib/mod.ts name, each with the entries that are exported under it. */
function topicsOf(mod) {
  return mod.split(/^\/\/ /m).slice(1).map((section) => {
    const exports = [...section.matchAll(/^export (?:type )?(?:\{([^}]*)\}|\* as (\w+)) from "\.(.*)";/gm)];
    const entries = exports.flatMap(([, list, namespace, path]) => {
      const source = read(`lib${path}`);
      if (namespace) {
        return { name: namespace, text: prose(new RegExp(COMMENT).exec(source)[1].replace("@module", "")) };
      }
      return list.match(/\w+/g).filter((name) => name !== "type").map((name) => entryOf(name, source));
    });
    return { title: section.split("\n", 1)[0], entries };
  });
}

/** The other entries that an entry's signatures name, and unless it is a type those of its members too. */
function typesIn({ name, isType, text }, entries) {
  const signatures = text.match(isType ? /^```ts ignore\n[^`]*/gm : /^```ts ignore\n[^`]*|^- `[^`]*/gm) ?? [];
  return [...new Set(signatures.join().match(/\b[A-Z]\w+/g))].filter((word) => word !== name)
    .flatMap((word) => entries.get(word) ?? []);
}

/**
 * The page. It opens with the list at the top of lib/mod.ts, whose names come first in their topics. A type named
 * `…Options` follows the first function or class that takes it, and all other types come last.
 */
export function reference() {
  const mod = read("lib/mod.ts");
  const start = prose(new RegExp(COMMENT).exec(mod)[1]).match(/^- .*(\n {2}.*)*/gm).join("\n");
  const topics = topicsOf(mod);
  const entries = new Map(topics.flatMap(({ entries }) => entries).map((entry) => [entry.name, entry]));
  const isFirst = ({ name }) => start.includes(`\`${name}\``);
  const isCapital = ({ name }) => /^[A-Z]/.test(name);
  const rank = (entry) => `${Number(!isFirst(entry))}${Number(isCapital(entry))}${entry.name}`;
  for (const topic of topics) topic.entries.sort((a, b) => rank(a) < rank(b) ? -1 : 1);

  const placed = new Set();
  function withOptions(entry) {
    if (placed.has(entry)) return [];
    placed.add(entry);
    return [entry, ...typesIn(entry, entries).filter(({ name }) => name.endsWith("Options")).flatMap(withOptions)];
  }
  // Functions go first, so that the options which a method shares with a function stand beside the function.
  const leading = topics.flatMap(({ entries }) => entries).filter((entry) => !entry.isType || isFirst(entry))
    .sort((a, b) => isCapital(a) - isCapital(b));
  const groups = new Map(leading.map((entry) => [entry, withOptions(entry)]));
  const main = topics.map(({ title, entries }) => ({
    title,
    entries: entries.flatMap((one) => groups.get(one) ?? []),
  }));
  const rest = topics.map(({ title, entries }) => (
    { title: `Types: ${title.toLowerCase()}`, entries: entries.filter((entry) => !placed.has(entry)) }
  ));
  const sections = [...main, ...rest].filter(({ entries }) => entries.length > 0);

  // A heading that differs from an earlier one only in case gets a numbered anchor.
  const headings = sections.flatMap(({ title, entries }) => [{ name: title }, ...entries]);
  function link(entry) {
    const anchor = entry.name.toLowerCase();
    const earlier = headings.slice(0, headings.indexOf(entry)).filter(({ name }) => name.toLowerCase() === anchor);
    return `[\`${entry.name}\`](#${anchor}${earlier.length > 0 ? `-${earlier.length}` : ""})`;
  }
  function textOf(entry) {
    const types = typesIn(entry, entries).map(link).join(", ");
    const level = entry.name.endsWith("Options") && placed.has(entry) ? "####" : "###";
    return `${level} ${entry.name}\n\n${entry.text}\n${types && `\nSee ${types}.\n`}`;
  }
  return [
    INTRODUCTION,
    "## Start here\n",
    `${start.replace(/`(\w+)`/g, (code, name) => entries.has(name) ? link(entries.get(name)) : code)}\n`,
    "## Functions and classes\n",
    ...main.map(({ title, entries }) =>
      `**${title}:** ${entries.filter(({ isType }) => !isType).map(link).join(", ")}\n`
    ),
    ...sections.flatMap(({ title, entries }) => [`## ${title}\n`, ...entries.map(textOf)]),
  ].join("\n");
}

if (import.meta.main) writeFileSync(join(ROOT, "docs/reference.md"), reference());
