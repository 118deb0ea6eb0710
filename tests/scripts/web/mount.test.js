import assert from "node:assert/strict";
import { test } from "node:test";
import { openPage, setGlobal } from "../support/page.js";
import { fakeTimers } from "../support/timers.js";

const MOUNT = new URL("../../../eag/ui/web/mount.js", import.meta.url);
const STEP_MS = 50;

/**
 * Mounts a view on a page that has one of Streamlit's buttons.
 * @param {import("node:test").TestContext} context
 */
async function openApp(context) {
  const app = openPage();
  app.className = "stApp";
  app.style.color = "rgb(0, 0, 0)";
  app.innerHTML = '<div data-testid="stButton"><button>Go</button></div>';
  setGlobal("location", new URL("..", import.meta.url));
  // The script listens to the page on which it is loaded, so each test loads a copy.
  const { default: mount } = await import(`${MOUNT}?${encodeURIComponent(context.name)}`);
  /** @type {string[]} */
  const sent = [];
  mount({
    parentElement: app,
    data: { key: "idle", view: "idle_view", folder: "support" },
    setTriggerValue: (/** @type {string} */ _name, /** @type {string} */ action) =>
      sent.push(action),
  });
  const view = await Reflect.get(window, "eagViews").get("idle").view;
  let now = 0;
  context.mock.method(performance, "now", () => now);
  fakeTimers(context);
  return {
    view,
    sent,
    click: () => app.querySelector("button")?.click(),
    /** @param {"running" | "notRunning"} state */
    setScript: (state) => app.setAttribute("data-test-script-state", state),
    /** @param {number} milliseconds */
    pass(milliseconds) {
      for (const end = now + milliseconds; now < end; now += STEP_MS) {
        context.mock.timers.tick(STEP_MS);
      }
    },
  };
}

test("a view's action waits until the run of a click has ended", async (context) => {
  const { view, sent, click, setScript, pass } = await openApp(context);
  click();
  view.act("finished");
  pass(300);
  setScript("running");
  pass(3000);
  assert.deepEqual(sent, []);
  setScript("notRunning");
  pass(300);
  assert.deepEqual(sent, ["finished"]);
});

test("once a click's run has ended, a later run holds up no action", async (context) => {
  const { view, sent, click, setScript, pass } = await openApp(context);
  click();
  pass(1000);
  setScript("running");
  view.act("finished");
  assert.deepEqual(sent, ["finished"]);
});

test("a click does not shorten the wait after Back", async (context) => {
  const { view, sent, click, pass } = await openApp(context);
  window.dispatchEvent(new window.Event("popstate"));
  click();
  view.act("finished");
  pass(1200);
  assert.deepEqual(sent, []);
  pass(600);
  assert.deepEqual(sent, ["finished"]);
});

test("a run that never ends holds up an action for only ten seconds", async (context) => {
  const { view, sent, click, setScript, pass } = await openApp(context);
  click();
  setScript("running");
  view.act("finished");
  pass(10_300);
  assert.deepEqual(sent, ["finished"]);
});
