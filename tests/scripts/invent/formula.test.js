import assert from "node:assert/strict";
import { test } from "node:test";
import { View } from "../../../eag/ui/invent/formula.js";
import { part } from "../../../eag/ui/shared/page/elements.js";
import { notebook } from "../../../eag/ui/shared/teaching/notebook.js";
import { enter, openPage } from "../support/page.js";
import { fakeServer } from "../support/server.js";

const UP_TO_DATE = { dark: false, isBehind: false };
const MISTAKE = { mistake: "A number is missing.", place: 3 };
const EDITOR = {
  feed: "token",
  formula: "p",
  ofEaG: "beta*p + (1-beta)*x",
  examples: [
    ["Model", "p"],
    ["Parent", "x"],
  ],
  meanings: [["p", "the model"]],
  kept: [["Mine", "p / 2"]],
  races: true,
  refusal: "",
};

/** @param {string} sentence */
const chancesOf = (sentence, chances = [0.25, 1]) => ({
  labels: ["a", "b"],
  names: ["p", "x"],
  values: [
    [0.5, 0.75],
    [0, 1],
  ],
  chances,
  sentence,
  source: "From a run.",
});

/** @param {import("node:test").TestContext} context */
async function start(context, editor = EDITOR) {
  const element = openPage();
  const server = fakeServer(context);
  /** @type {object[]} */
  const actions = [];
  const view = new View(element, (action) => actions.push(action));
  view.update(editor, UP_TO_DATE);
  await server.latest.answer(chancesOf("About p."));
  return {
    element,
    server,
    view,
    actions,
    /** @param {string} selector */
    textOf: (selector) => part(element, selector).textContent,
    /** @param {string} selector */
    click: (selector) => part(element, selector).click(),
    /** @param {string} row */
    levelsOf: (row) =>
      [...part(element, `[data-row=${row}]`).querySelectorAll("td")].map((cell) =>
        Number(cell.style.getPropertyValue("--level")),
      ),
  };
}

test("the chances follow typing, and nothing is raced", async (context) => {
  const { server, view, actions, textOf, levelsOf } = await start(context);
  assert.equal(textOf(".advice"), "This formula is in the race below.");
  enter(view.input, "1 - p");
  assert.deepEqual(server.latest.query, { formula: "1 - p" });
  await server.latest.answer(chancesOf("About **1 - p**.", [0.5, 0.25]));
  assert.deepEqual(
    [levelsOf("p"), levelsOf("chance")],
    [
      [0.5, 0.75],
      [0.5, 0.25],
    ],
  );
  assert.deepEqual([textOf("[data-row=x]"), textOf(".sentence b")], ["parent x01", "1 - p"]);
  assert.deepEqual([textOf(".advice"), actions], ["Press Race it to try this formula.", []]);
});

test("a late mistake is dropped once the typing has been undone", async (context) => {
  const { server, view, textOf } = await start(context);
  enter(view.input, "p +");
  enter(view.input, "p");
  await server.latest.answer(MISTAKE);
  assert.deepEqual([textOf(".sentence"), textOf(".pointer")], ["About p.", ""]);
});

test("a mistake is pointed at, and the last good chances stay", async (context) => {
  const { element, server, view, textOf, levelsOf } = await start(context);
  enter(view.input, "p +");
  view.input.scrollLeft = 20;
  await server.latest.answer(MISTAKE);
  assert.deepEqual([textOf(".sentence"), textOf(".pointer")], [MISTAKE.mistake, "   ▲"]);
  assert.equal(part(element, ".pointer").style.textIndent, "-20px");
  assert.equal(view.input.getAttribute("aria-invalid"), "true");
  assert.deepEqual(levelsOf("chance"), [0.25, 1]);
});

test("a mistake can be neither raced nor kept until it is mended", async (context) => {
  const { element, server, view, actions, click } = await start(context);
  const isDisabled = () => part(element, ".primary").getAttribute("aria-disabled");
  enter(view.input, "p +");
  await server.latest.answer(MISTAKE);
  click(".primary");
  click(".keeping > button");
  assert.deepEqual([isDisabled(), actions], ["true", []]);
  enter(view.input, "p + 1");
  await server.latest.answer(chancesOf("About p + 1."));
  click(".primary");
  assert.deepEqual([isDisabled(), actions], ["false", [{ formula: "p + 1" }]]);
});

test("a mended formula can be raced before its preview has come", async (context) => {
  const { server, view, actions, click } = await start(context);
  enter(view.input, "p +");
  await server.latest.answer(MISTAKE);
  enter(view.input, "p + 1");
  click(".primary");
  assert.deepEqual(actions, [{ formula: "p + 1" }]);
});

test("a kept formula reaches the notes only once the page has taken it", async (context) => {
  const { element, view, click } = await start(context);
  enter(part(element, "[name=name]"), "Mine");
  click(".keeping > button");
  view.update(EDITOR, { ...UP_TO_DATE, isBehind: true });
  assert.equal(view.toKeep, "Mine");
  view.update({ ...EDITOR, kept: [["Mine", "p"]] }, UP_TO_DATE);
  assert.deepEqual(notebook.notes.formulas, [["Mine", "p"]]);
  notebook.keepFormula("Mine", "");
});

test("a formula is kept under its name, and the name's field is emptied", async (context) => {
  const { element, actions, click } = await start(context);
  const name = /** @type {HTMLInputElement} */ (part(element, "[name=name]"));
  enter(name, "Bold");
  click(".keeping > button");
  assert.deepEqual([actions, name.value], [[{ formula: "p", keep: "Bold" }], ""]);
});

test("a rerun keeps what is being typed, unless it brings another formula", async (context) => {
  const { view, textOf } = await start(context);
  enter(view.input, "p * 2");
  view.update(EDITOR, UP_TO_DATE);
  assert.deepEqual([view.input.value, textOf(".examples")], ["p * 2", "ModelpParentx"]);
  view.update({ ...EDITOR, formula: "x" }, UP_TO_DATE);
  assert.equal(view.input.value, "x");
});

test("an example is written, marked and previewed, and its menu shuts", async (context) => {
  const { element, server, view, textOf, click } = await start(context);
  part(element, ".menu").setAttribute("open", "");
  click(".examples [title=x]");
  assert.deepEqual([view.input.value, server.latest.query], ["x", { formula: "x" }]);
  assert.equal(textOf("[aria-pressed=true]"), "Parentx");
  assert.equal(element.querySelector(".menu[open]"), null);
});

test("an editor without a race sends nothing", async (context) => {
  const { element, actions, click } = await start(context, { ...EDITOR, races: false });
  click(".primary");
  assert.deepEqual([part(element, ".primary").hidden, actions], [true, []]);
});

test("users' text stays text", async (context) => {
  const text = "<u>x</u>";
  const editor = { ...EDITOR, kept: [[text, text]], refusal: text };
  const { element, server, view, textOf } = await start(context, editor);
  assert.deepEqual([textOf(".kept button"), textOf(".refusal")], [text, text]);
  for (const answer of [
    { ...chancesOf(text), labels: [text, "b"], source: text },
    { mistake: text, place: 0 },
  ]) {
    enter(view.input, `${view.input.value} + 1`);
    await server.latest.answer(answer);
    assert.equal(textOf(".sentence"), text);
    assert.equal(element.querySelectorAll("u").length, 0);
  }
});

test("a closed editor shows no late answer", async (context) => {
  const { server, view, textOf } = await start(context);
  enter(view.input, "p +");
  view.close();
  await server.latest.answer(MISTAKE);
  assert.equal(textOf(".sentence"), "About p.");
});
