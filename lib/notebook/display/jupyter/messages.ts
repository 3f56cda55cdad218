import { Buffer } from "node:buffer";
import { createHmac } from "node:crypto";
import type { MimeBundle } from "../display.ts";

/** A message of Jupyter's protocol. */
export interface Message {
  /** Such as `stream`, `display_data` or `execute_reply`. */
  type: string;
  /** Its own id, and that of the request that caused it. */
  id: string;
  parent?: string;
  /** The fields that are read here. Which of them are there depends on `type`. */
  content: {
    status?: string;
    execution_state?: string;
    code?: string;
    stop_on_error?: boolean;
    name?: string;
    text?: string;
    data?: MimeBundle;
    metadata?: Record<string, unknown>;
    transient?: { display_id?: string };
    wait?: boolean;
    evalue?: string;
    traceback?: string[];
  };
}

const DELIMITER = "<IDS|MSG>";

/** A request as it goes on the wire, signed with the connection's key. */
export function encodeRequest(type: string, { content, key }: { content: object; key: string }): Buffer[] {
  const header = {
    msg_id: crypto.randomUUID(),
    msg_type: type,
    session: "permart",
    username: "permart",
    date: new Date().toISOString(),
    version: "5.3",
  };
  return signed([header, {}, {}, content].map((part) => JSON.stringify(part)), key);
}

/** The same message with another content, signed again. */
export function withContent(parts: Buffer[], { content, key }: { content: object; key: string }): Buffer[] {
  return signed(bodyOf(parts).with(3, JSON.stringify(content)), key);
}

function signed(body: string[], key: string): Buffer[] {
  const signature = createHmac("sha256", key).update(body.join("")).digest("hex");
  return [DELIMITER, signature, ...body].map((part) => Buffer.from(part));
}

/** A message as it came from the wire. */
export function decodeMessage(parts: Buffer[]): Message {
  const [header, parent, _metadata, content] = bodyOf(parts).map((part) => JSON.parse(part));
  return { type: header.msg_type, id: header.msg_id, parent: parent?.msg_id, content };
}

/** The four parts that follow the delimiter and the signature. */
function bodyOf(parts: Buffer[]): string[] {
  const texts = parts.map(String);
  const start = texts.indexOf(DELIMITER) + 2;
  return texts.slice(start, start + 4);
}
