import { Buffer } from "node:buffer";
import { createHmac } from "node:crypto";
import type { MimeBundle } from "../display.ts";

/** A message of Jupyter's protocol. */
export interface Message {
  /** Such as `stream`, `display_data` or `execute_reply`. */
  type: string;
  /** The fields that are read here. Which of them are there depends on `type`. */
  content: {
    status?: string;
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
  const body = [header, {}, {}, content].map((part) => JSON.stringify(part));
  const signature = createHmac("sha256", key).update(body.join("")).digest("hex");
  return [DELIMITER, signature, ...body].map((part) => Buffer.from(part));
}

/** A message from the kernel. */
export function decodeMessage(parts: Buffer[]): Message {
  const texts = parts.map(String);
  const [_signature, header, _parent, _metadata, content] = texts.slice(texts.indexOf(DELIMITER) + 1);
  return { type: JSON.parse(header).msg_type, content: JSON.parse(content) };
}
