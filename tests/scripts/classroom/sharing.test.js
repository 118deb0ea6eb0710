import assert from "node:assert/strict";
import { test } from "node:test";
import { Sharing } from "../../../eag/ui/classroom/sharing.js";
import { notebook } from "../../../eag/ui/shared/teaching/notebook.js";
import { openPage } from "../support/page.js";

/** @param {import("node:test").TestContext} context */
function attend(context, sharesNotes = true) {
  openPage();
  notebook.forget();
  context.mock.method(Sharing.prototype, "sendAfter", () => {});
  /** @type {{ lesson: string, title: string, note: any }} */
  const assignment = { lesson: "clique", title: "Why", note: null };
  /** @type {any[]} */
  const sent = [];
  const link = Object.assign(new EventTarget(), {
    code: "ABCDE",
    state: { sharesNotes, homework: [assignment] },
    giveUpPlace: () => sent.push("gave up"),
    /** @type {(deed: string, note: any) => Promise<void>} */
    do: async (_, { lesson, ...note }) => {
      sent.push([lesson, note.sentence]);
      assignment.note = note;
    },
  });
  context.after(() => Object.assign(link, { state: null, code: "" })); // it goes on listening
  return { sharing: new Sharing(/** @type {any} */ (link)), sent, assignment };
}

test("nothing is sent before the student agrees", async (context) => {
  const { sharing, sent } = attend(context, false);
  notebook.note("clique", { sentence: "Mine" });
  await sharing.send();
  assert.deepEqual(sent, []);
});

test("only the homework's notes are sent, and only when they change", async (context) => {
  const { sharing, sent } = attend(context);
  await sharing.send();
  notebook.note("model", { sentence: "Private" });
  for (const sentence of ["First", "First", "Second", "", ""]) {
    notebook.note("clique", { prediction: "Yes", sentence });
    await sharing.send();
  }
  assert.deepEqual(sent, [
    ["clique", "First"],
    ["clique", "Second"],
    ["clique", ""],
  ]);
});

test("a device takes over what the other has sent, and does not send it back", async (context) => {
  const { sharing, sent, assignment } = attend(context);
  for (const sentence of ["From the phone", "Changed there"]) {
    assignment.note = { prediction: "Yes", measured: "No", sentence };
    await sharing.send();
    await sharing.send();
    assert.equal(notebook.noteOn("clique").sentence, sentence);
  }
  assert.deepEqual([notebook.noteOn("clique").prediction, sent], ["Yes", []]);
});

test("notes that the server has lost are sent again, and not wiped here", async (context) => {
  const { sharing, sent, assignment } = attend(context);
  notebook.note("clique", { sentence: "Mine" });
  await sharing.send();
  assignment.note = null;
  await sharing.send();
  assert.deepEqual([notebook.noteOn("clique").sentence, sent.length], ["Mine", 2]);
});

test("forgetting the notes gives up the student's place", (context) => {
  const { sent } = attend(context);
  notebook.forget();
  assert.deepEqual(sent, ["gave up"]);
});
