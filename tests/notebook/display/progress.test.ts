import assert from "node:assert/strict";
import { progressBar } from "../../../lib/notebook/display/progress.ts";

function watchedBar(label: string) {
  const sent: { type: string; data: Record<string, string>; transient: object }[] = [];
  const clock = { time: 0 };
  const broadcast = (type: string, content: object) => void sent.push({ type, ...content } as never);
  return { sent, clock, bar: progressBar(label, { kernel: { broadcast }, now: () => clock.time }) };
}

Deno.test("quick work shows no bar", () => {
  const { sent, clock, bar } = watchedBar("Trials");
  clock.time = 400;
  bar.update(0.9);
  bar.close();
  assert.deepEqual(sent, []);
});

Deno.test("a bar shows the time left, updates in place a few times a second, and ends blank", () => {
  const { sent, clock, bar } = watchedBar("<b>");
  for (const [time, share] of [[1000, 0.25], [1100, 0.3], [2000, 0.5]]) {
    clock.time = time;
    bar.update(share);
  }
  bar.close();
  bar.close();
  clock.time = 9000;
  bar.update(1);
  assert.deepEqual(sent.map(({ type, data }) => [type, data["text/plain"]]), [
    ["display_data", "<b>: 25%, 3 s left"],
    ["update_display_data", "<b>: 50%, 2 s left"],
    ["update_display_data", ""],
  ]);
  assert.match(sent[0].data["text/html"], /&lt;b&gt;/);
  assert.deepEqual(sent[2].transient, sent[0].transient);
});
