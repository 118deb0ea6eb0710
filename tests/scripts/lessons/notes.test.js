import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { View } from "../../../eag/ui/lessons/note.js";
import { sheetOf } from "../../../eag/ui/lessons/notes_sheet.js";
import { part } from "../../../eag/ui/shared/page/elements.js";
import { Notebook, notebook } from "../../../eag/ui/shared/teaching/notebook.js";
import { enter, openPage, setGlobal } from "../support/page.js";

const KEY = "eag-notes";
const MARKUP = `<img src=x onerror="alert(1)"></textarea>&amp;`;
const RESULT = { measured: "No", seed: 21, table: [["Runs of"], ["One"]], figure: { data: [] } };
const LESSON = {
  name: "clique",
  title: "Why",
  question: "Always?",
  prediction: "Yes",
  answer: 1,
  isOwn: true,
  isDue: true,
  result: RESULT,
  prompt: "Say why.",
};
const PROGRESS = {
  steps: ["repair", "clique"].map((name) => ({ name, title: name, part: "" })),
  current: 0,
  place: "",
  mayResume: false,
  canMove: true,
  hasQuestion: true,
  address: "http://host/lessons",
};
// What a release left in a learner's browser. It is never remade.
const RELEASED = new URL("../../releases/515268e/local_storage.json", import.meta.url);
const VERSION_1 = `{"version":1,"name":"A name","place":"lesson=model&answer=2","formula":"p/2",
  "formulas":[["Half","p/2"]],"lessons":{"model":{"title":"The model","question":"Q","prediction":"A",
  "answer":2,"measured":"B","seed":1,"table":[["Runs of"],["x"]],"figure":{"data":[],"layout":{}},
  "prompt":"P","sentence":"S"}}}`;

/** @param {import("node:test").TestContext} context */
function start(context) {
  const element = openPage();
  notebook.forget();
  const view = new View(element);
  context.after(() => view.close());
  return { element, view };
}

test("notes of version 1 open whole", (context) => {
  start(context);
  const stored = JSON.parse(readFileSync(RELEASED, "utf8"));
  for (const [name, text] of Object.entries(stored)) localStorage.setItem(name, text);
  assert.deepEqual(notebook.notes, JSON.parse(stored[KEY]));
});

test("the first prediction stays, while the result is the latest", (context) => {
  const { view } = start(context);
  view.update(LESSON);
  view.update({ ...LESSON, prediction: "No", answer: 3, result: { ...RESULT, seed: 41 } });
  const { prediction, answer, seed } = new Notebook().noteOn("clique");
  assert.deepEqual([prediction, answer, seed], ["Yes", 1, 41]);
});

test("a prediction in somebody's link is not noted, and nothing is stored", (context) => {
  const { view } = start(context);
  view.update({ ...LESSON, isOwn: false });
  assert.equal(localStorage.getItem(KEY), null);
});

test("each lesson has its own sentence, and forgetting empties the box", (context) => {
  const { view } = start(context);
  view.update(LESSON);
  enter(view.box, "First");
  view.update({ ...LESSON, name: "constructor" });
  assert.equal(view.box.value, "");
  view.update(LESSON);
  assert.equal(view.box.value, "First");
  notebook.forget();
  assert.deepEqual([view.box.value, localStorage.getItem(KEY)], ["", null]);
});

test("two tabs do not overwrite each other's notes", (context) => {
  start(context);
  const [one, other] = [new Notebook(), new Notebook()];
  one.note("clique", { sentence: "One" });
  other.keepFormula("Half", "p/2");
  one.note("repair", { sentence: "Two" });
  assert.deepEqual(Object.keys(other.notes.lessons), ["clique", "repair"]);
  assert.deepEqual(one.notes.formulas, [["Half", "p/2"]]);
});

test("damage costs only the field that it hits", (context) => {
  start(context);
  const damaged = VERSION_1.replace('[["Half","p/2"]]', "[7]").replace(
    '"answer":2',
    '"answer":null',
  );
  localStorage.setItem(KEY, damaged);
  const { sentence, answer } = notebook.noteOn("model");
  assert.deepEqual([sentence, answer, notebook.notes.formulas], ["S", 0, []]);
  for (const text of ["{", "null", "[]", '{"lessons":{"model":null}}']) {
    localStorage.setItem(KEY, text);
    assert.equal(notebook.noteOn("model").sentence, "");
  }
});

test("the notes of a newer release are left alone", (context) => {
  const { element, view } = start(context);
  localStorage.setItem(KEY, '{"version":2}');
  view.update(LESSON);
  assert.equal(notebook.noteOn("clique").prediction, "Yes");
  assert.equal(localStorage.getItem(KEY), '{"version":2}');
  assert.match(part(element, ".warning").textContent ?? "", /newer release/);
});

test("where storage is refused, the notes last for the page, and it says so", (context) => {
  const { element, view } = start(context);
  setGlobal("localStorage", undefined);
  view.update(LESSON);
  enter(view.box, "Kept");
  assert.match(sheetOf(notebook.notes, PROGRESS, new Map()), />Kept<\/blockquote>/);
  assert.match(part(element, ".warning").textContent ?? "", /does not let us keep/);
});

test("the sheet follows the course's order, links each result, and keeps text as text", (context) => {
  const { element, view } = start(context);
  view.update(LESSON);
  enter(view.box, MARKUP);
  notebook.note("gone", { title: MARKUP, sentence: "Old" });
  notebook.note("repair", { title: "Repair", table: [[MARKUP]] });
  notebook.change({ name: MARKUP, formula: "p < 1", formulas: [[MARKUP, "x"]] });
  const sheet = sheetOf(notebook.notes, PROGRESS, new Map([["clique", "data:image/svg+xml,"]]));
  element.innerHTML = sheet.split(/<\/?body[^>]*>/)[1];
  const texts = (/** @type {string} */ selector) =>
    [...element.querySelectorAll(selector)].map((each) => each.textContent);
  assert.deepEqual(texts("h2"), ["1. Repair", "2. Why", MARKUP, "My formulas"]);
  assert.deepEqual(texts("blockquote"), [MARKUP, "Old"]);
  assert.equal(texts("a")[1], "http://host/lessons?lesson=clique&answer=1&seed=21");
  assert.deepEqual(texts("td").slice(-4), [MARKUP, "x", "The latest", "p < 1"]);
  assert.equal(element.querySelectorAll("img").length, 1);
});
