import assert from "node:assert/strict";
import { test } from "node:test";
import { Feed, unpack } from "../../../eag/ui/web/feed.js";
import { fakeServer, pack } from "../support/server.js";

test("a feed asks under its token, and returns the answer", async (context) => {
  const server = fakeServer(context);
  const asked = new Feed("token").ask({ formula: "p + 1 & x" });
  assert.equal(server.latest.route, "eag-data/token");
  assert.deepEqual(server.latest.query, { formula: "p + 1 & x" });
  await server.latest.answer({ size: 3 });
  assert.deepEqual(await asked, { size: 3 });
});

test("a feed asks again at once when there is nothing new yet", async (context) => {
  const server = fakeServer(context);
  new Feed("token").ask();
  await server.latest.answerText(null, 204);
  assert.equal(server.requests.length, 2);
});

/** @type {Record<string, (request: ReturnType<typeof fakeServer>["latest"]) => Promise<unknown>>} */
const PASSING_TROUBLES = {
  "a lost connection": (request) => request.fail(),
  "a proxy's error page": (request) => request.answerText("<h1>Bad gateway</h1>", 502),
  "half an answer": (request) => request.answerText('{"size":', 200),
};
for (const [trouble, cause] of Object.entries(PASSING_TROUBLES)) {
  test(`a feed tries again a second after ${trouble}`, async (context) => {
    const server = fakeServer(context);
    const asked = new Feed("token").ask();
    await cause(server.latest);
    await server.pass(999);
    assert.equal(server.requests.length, 1);
    await server.pass(1);
    await server.requests[1].answer({ size: 3 });
    assert.deepEqual(await asked, { size: 3 });
  });
}

for (const status of [400, 404, 500]) {
  test(`a feed gives up on status ${status}`, async (context) => {
    const server = fakeServer(context);
    const asked = new Feed("token").ask();
    await server.latest.answerText("", status);
    await server.pass(1000);
    assert.equal(server.requests.length, 1);
    assert.equal(await asked, null);
  });
}

test("a closed feed drops the answer on its way, and asks no more", async (context) => {
  const server = fakeServer(context);
  const feed = new Feed("token");
  const asked = feed.ask();
  feed.close();
  await server.latest.answer({ size: 3 });
  assert.equal(await asked, null);
  feed.ask();
  assert.equal(server.requests.length, 1);
});

test("a question that is no longer wanted is not repeated", async (context) => {
  const server = fakeServer(context);
  let isWanted = true;
  const asked = new Feed("token").ask({}, () => isWanted);
  isWanted = false;
  await server.latest.answerText(null, 204);
  assert.equal(server.requests.length, 1);
  assert.equal(await asked, null);
});

test("unpacking restores every value of a byte", async () => {
  const bytes = Array.from({ length: 256 }, (_, value) => value);
  assert.deepEqual([...(await unpack(pack(bytes)))], bytes);
});
