import assert from "node:assert/strict";
import { test } from "node:test";
import { part } from "../../../eag/ui/shared/page/elements.js";
import {
  BACK,
  FORWARD,
  Player,
  paceChoice,
  playButton,
  SCRUBBER,
} from "../../../eag/ui/shared/player.js";
import { Feed } from "../../../eag/ui/web/feed.js";
import { enter, openPage, press, startPresenting } from "../support/page.js";
import { fakeTimers } from "../support/timers.js";

class NotingPlayer extends Player {
  /** @type {number[]} */
  drawn = [];
  feed = new Feed("token");
  waiting = false;

  /** @param {HTMLElement} element */
  constructor(element) {
    const buttons = [playButton("quiet"), BACK, FORWARD, paceChoice({ Slow: 2, Usual: 10 })];
    super(element, buttons.join("") + SCRUBBER, () => {});
  }

  draw() {
    this.drawn.push(Number(this.cursor));
  }
}

/** @param {import("node:test").TestContext} context */
function start(context, length = 5, pace = "10") {
  const element = openPage();
  let now = 0;
  fakeTimers(context);
  context.mock.method(performance, "now", () => now);
  const player = new NotingPlayer(element);
  enter(part(element, ".pace"), pace);
  player.open(length);
  return {
    element,
    player,
    /** @param {string} selector */
    click: (selector) => part(element, selector).click(),
    /** @param {number} milliseconds that the script itself takes */
    work(milliseconds) {
      now += milliseconds;
    },
    /** @param {number} milliseconds in which timers fire only at the end, as in a busy tab */
    pass(milliseconds) {
      now += milliseconds;
      context.mock.timers.tick(milliseconds);
    },
  };
}

test("playing stops at the end, and then starts from the beginning", (context) => {
  const { element, player, click, pass } = start(context, 3);
  click(".play");
  assert.equal(part(element, ".play").textContent, "Pause");
  for (let tick = 0; tick < 4; tick++) pass(100);
  assert.deepEqual(player.drawn, [0, 1, 2]);
  assert.equal(part(element, ".play").textContent, "Play");
  click(".play");
  assert.deepEqual([player.cursor, player.playing], [0, true]);
});

for (const { name, pace, delay, cursor } of [
  { name: "a late tick skips frames to keep the pace", pace: "10", delay: 400, cursor: 4 },
  { name: "a long sleep skips only 30 frames", pace: "10", delay: 60000, cursor: 30 },
  { name: "a slow pace skips no frame", pace: "2", delay: 2000, cursor: 1 },
]) {
  test(name, (context) => {
    const { player, click, pass } = start(context, 100, pace);
    click(".play");
    pass(delay);
    assert.equal(player.drawn[1], cursor);
  });
}

test("playing holds still while a frame is on its way", (context) => {
  const { player, click, pass } = start(context);
  click(".play");
  player.waiting = true;
  pass(100);
  player.waiting = false;
  pass(100);
  assert.deepEqual(player.drawn, [0, 1]);
});

test("steps and the scrubber pause, and stay within the frames", (context) => {
  const { element, player, click, pass } = start(context);
  click(".play");
  click(".back");
  pass(100);
  enter(part(element, ".scrubber"), "4");
  click(".forward");
  click(".back");
  assert.deepEqual(player.drawn, [0, 0, 4, 4, 3]);
});

test("a player without frames does not play", (context) => {
  const { player, click } = start(context, 0);
  click(".play");
  assert.equal(player.playing, false);
});

test("the page can hold a player", (context) => {
  const { player, click } = start(context);
  click(".play");
  window.dispatchEvent(new window.Event("eag-hold"));
  assert.equal(player.playing, false);
});

test("the arrows step only a player that is on the page", (context) => {
  const { element, player } = start(context);
  assert.equal(press("ArrowRight").defaultPrevented, true);
  element.remove();
  press("ArrowRight");
  assert.deepEqual(player.drawn, [0, 1]);
});

test("at either end a clicker's key is left to the page", (context) => {
  start(context, 2);
  startPresenting();
  const keys = ["PageUp", "PageDown", "PageDown", "PageUp"];
  assert.deepEqual(
    keys.map((key) => press(key).defaultPrevented),
    [false, true, false, true],
  );
});

test("a closed player stops, closes its feed and ignores the keys", (context) => {
  const { player, click, pass } = start(context);
  click(".play");
  player.close();
  pass(100);
  press("ArrowRight");
  assert.deepEqual([player.drawn, player.feed.closed], [[0], true]);
});

test("a reload returns to the place, unless the run or the link's moment differs", (context) => {
  const { element, player } = start(context);
  assert.equal(player.open(5, "run"), false);
  player.go(3);
  assert.equal(element.dataset.link, "moment=3");
  const reloaded = new NotingPlayer(element);
  assert.equal(reloaded.open(5, "run"), true);
  assert.equal(reloaded.open(5, "run", 2), true);
  assert.equal(reloaded.open(5, "another run"), false);
  assert.deepEqual(reloaded.drawn, [3, 2, 0]);
});

test("after slow drawing a player rests twice as long, so that controls answer", (context) => {
  const { player, click, pass, work } = start(context, 100);
  const draw = context.mock.method(player, "draw", () => work(300));
  click(".play");
  pass(100);
  pass(599);
  assert.equal(draw.mock.callCount(), 1);
  pass(1);
  assert.equal(draw.mock.callCount(), 2);
});
