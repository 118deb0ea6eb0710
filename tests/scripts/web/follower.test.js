import assert from "node:assert/strict";
import { test } from "node:test";
import { Follower } from "../../../eag/ui/web/follower.js";
import { openPage } from "../support/page.js";
import { fakeServer } from "../support/server.js";

/** @param {import("node:test").TestContext} context */
function start(context) {
  const element = openPage();
  /** @type {unknown[]} */
  const shown = [];
  const follower = new Follower(element, (answer, { beta }) => shown.push([answer, beta]));
  follower.use("first");
  const isBusy = () => element.getAttribute("aria-busy") === "true";
  return { server: fakeServer(context), follower, shown, isBusy };
}

test("a drag asks one question at a time, and then only the latest", async (context) => {
  const { server, follower, shown, isBusy } = start(context);
  for (const beta of [1, 2, 3]) follower.follow({ beta });
  assert.equal(server.requests.length, 1);
  await server.latest.answer("one");
  assert.deepEqual(server.latest.query, { beta: "3" });
  assert.equal(isBusy(), true);
  await server.latest.answer("three");
  assert.deepEqual(shown, [
    ["one", 1],
    ["three", 3],
  ]);
  assert.equal(server.requests.length, 2);
  assert.equal(isBusy(), false);
});

test("a known answer is shown at once, and a late one does not replace it", async (context) => {
  const { server, follower, shown, isBusy } = start(context);
  follower.follow({ beta: 1 });
  await server.latest.answer("one");
  follower.follow({ beta: 2 });
  follower.follow({ beta: 1 });
  assert.equal(isBusy(), false);
  await server.latest.answer("two");
  assert.deepEqual(shown, [
    ["one", 1],
    ["one", 1],
  ]);
  assert.equal(server.requests.length, 2);
});

test("an outdated question is not repeated", async (context) => {
  const { server, follower } = start(context);
  follower.follow({ beta: 1 });
  follower.follow({ beta: 2 });
  await server.latest.answerText(null, 204);
  assert.deepEqual(server.latest.query, { beta: "2" });
});

test("a refused question is not repeated, and the next is asked", async (context) => {
  const { server, follower, shown } = start(context);
  follower.follow({ beta: 1 });
  await server.latest.answerText("", 404);
  assert.deepEqual([server.requests.length, shown], [1, []]);
  follower.follow({ beta: 2 });
  assert.deepEqual(server.latest.query, { beta: "2" });
});

test("the same feed keeps its answers, and a new one forgets them", async (context) => {
  const { server, follower } = start(context);
  follower.follow({ beta: 1 });
  await server.latest.answer("one");
  assert.equal(follower.use("first"), false);
  follower.follow({ beta: 1 });
  assert.equal(server.requests.length, 1);
  assert.equal(follower.use("second"), true);
  follower.follow({ beta: 1 });
  assert.equal(server.latest.route, "eag-data/second");
});

test("a replaced feed's answer is dropped, and the new feed is asked", async (context) => {
  const { server, follower, shown } = start(context);
  follower.follow({ beta: 1 });
  follower.use("second");
  follower.follow({ beta: 1 });
  await server.requests[0].answer("old");
  await server.requests[1].answer("new");
  assert.deepEqual(shown, [["new", 1]]);
});

test("a closed follower shows and asks nothing more", async (context) => {
  const { server, follower, shown } = start(context);
  follower.follow({ beta: 1 });
  follower.follow({ beta: 2 });
  follower.close();
  await server.latest.answer("one");
  assert.deepEqual([server.requests.length, shown], [1, []]);
});

test("a replaced feed is asked no more", async (context) => {
  const { server, follower } = start(context);
  follower.follow({ beta: 1 });
  follower.use("second");
  await server.latest.answerText(null, 204);
  assert.equal(server.requests.length, 1);
});
