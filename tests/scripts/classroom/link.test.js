import assert from "node:assert/strict";
import { test } from "node:test";
import { recall, remember } from "../../../eag/ui/shared/page/storage.js";
import { openPage, setGlobal } from "../support/page.js";
import { fakeServer } from "../support/server.js";

/** @typedef {import("node:test").TestContext} TestContext */

const CODE = "ABCD";
const UNREACHED = { message: /cannot be reached/, isOut: false };
let loads = 0;

/**
 * The module makes its one link as it loads, so each page needs its own copy.
 * @returns {Promise<typeof import("../../../eag/ui/classroom/link.js")>}
 */
const load = () => import(`../../../eag/ui/classroom/link.js?load=${++loads}`);

/** @param {string} version */
const stateOf = (version, more = {}) => ({ code: CODE, version, activity: 7, ...more });

function refuse() {
  throw new Error("The browser refuses.");
}

/** @param {TestContext} context */
async function visit(context) {
  openPage();
  const server = fakeServer(context);
  return { server, ...(await load()) };
}

/**
 * Returns to a class, and leaves the second question about it unanswered.
 * @param {TestContext} context
 */
async function attend(context) {
  openPage();
  localStorage.setItem("eag-class", CODE);
  localStorage.setItem(`eag-class-key ${CODE}`, "own key");
  const server = fakeServer(context);
  const { link } = await load();
  await server.latest.answer(stateOf("first"));
  await server.pass(1000);
  /** @type {{ version: string | undefined, isReached: boolean }[]} */
  const changes = [];
  link.addEventListener("change", () => {
    changes.push({ version: link.state?.version, isReached: link.isReached });
  });
  return { server, link, changes, question: server.requests[1] };
}

test("a browser in no class asks nothing", async (context) => {
  const { server } = await visit(context);
  await server.pass(5000);
  assert.equal(server.requests.length, 0);
});

test("a question names the place and the version that it has seen", async (context) => {
  const { question, changes } = await attend(context);
  assert.equal(question.route, "eag-class/state");
  assert.deepEqual(question.message, { code: CODE, key: "own key", activity: 7, seen: "first" });
  await question.answer(stateOf("second"));
  assert.deepEqual(changes, [{ version: "second", isReached: true }]);
});

for (const { role, isTeacher, wait } of [
  { role: "student", isTeacher: false, wait: 1000 },
  { role: "teacher", isTeacher: true, wait: 400 },
]) {
  test(`a ${role} asks again ${wait} ms after an answer, never before it`, async (context) => {
    const { server, question } = await attend(context);
    await server.pass(5000);
    await question.answer(stateOf("second", { isTeacher }));
    await server.pass(wait - 1);
    assert.equal(server.requests.length, 2);
    await server.pass(1);
    assert.equal(server.requests.length, 3);
  });
}

test("a hidden tab asks nothing until it is seen again", async (context) => {
  const { server, question } = await attend(context);
  await question.answerText(null, 204);
  for (const [hidden, requests] of [
    [true, 2],
    [false, 3],
  ]) {
    Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
    await server.pass(1000);
    assert.equal(server.requests.length, requests);
  }
});

test("status 204 changes nothing", async (context) => {
  const { link, question, changes } = await attend(context);
  await question.answerText(null, 204);
  assert.deepEqual([link.state?.version, changes], ["first", []]);
});

test("an answer from before a deed cannot undo it", async (context) => {
  const { server, link, question } = await attend(context);
  link.do("vote", { answer: 2 });
  assert.equal(server.latest.route, "eag-class/vote");
  assert.deepEqual(server.latest.message, { code: CODE, key: "own key", activity: 7, answer: 2 });
  await server.latest.answer(stateOf("voted"));
  await question.answer(stateOf("before the vote"));
  assert.equal(link.state?.version, "voted");
});

test("an answer is dropped once a deed has begun", async (context) => {
  const { link, question, changes } = await attend(context);
  link.do("vote");
  await question.answer(stateOf("before the vote"));
  assert.deepEqual(changes, []);
});

test("a question asked during a deed cannot undo it", async (context) => {
  const { server, link, question } = await attend(context);
  await question.answerText(null, 204);
  link.do("vote");
  await server.pass(1000);
  await server.requests[2].answer(stateOf("voted"));
  await server.requests[3].answer(stateOf("before the vote"));
  assert.equal(link.state?.version, "voted");
});

for (const order of [
  [2, 3],
  [3, 2],
]) {
  const how = order[0] < order[1] ? "in order" : "in reverse";
  test(`crossed deeds answered ${how} are settled by the next question`, async (context) => {
    const { server, link, question } = await attend(context);
    await question.answerText(null, 204);
    link.do("vote", { answer: 0 });
    link.do("vote", { answer: 1 });
    for (const number of order) await server.requests[number].answer(stateOf(`deed ${number}`));
    await server.pass(1000);
    assert.equal(server.latest.message.seen, "");
    await server.latest.answer(stateOf("settled"));
    assert.equal(link.state?.version, "settled");
  });
}

test("a refused deed gives the server's sentence, and keeps the place", async (context) => {
  const { server, link } = await attend(context);
  const refused = assert.rejects(link.do("vote"), { message: "It is closed.", isOut: false });
  await server.latest.answer({ refusal: "It is closed." }, 400);
  await refused;
  assert.equal(link.state?.version, "first");
});

test("a deed that gets no answer fails when its patience ends", async (context) => {
  const { link } = await attend(context);
  const patience = new AbortController();
  const timeout = context.mock.method(AbortSignal, "timeout", () => patience.signal);
  const failed = assert.rejects(link.do("vote"), UNREACHED);
  assert.deepEqual(timeout.mock.calls[0].arguments, [10000]);
  patience.abort();
  await failed;
});

for (const { page, status } of [
  { page: "<h1>Not found</h1>", status: 404 },
  { page: '{"error": "No such route"}', status: 404 },
  { page: "<h1>Bad gateway</h1>", status: 502 },
]) {
  test(`a proxy's ${page} costs nobody their place`, async (context) => {
    const { link, question, changes } = await attend(context);
    await question.answerText(page, status);
    assert.deepEqual(changes, [{ version: "first", isReached: false }]);
    assert.deepEqual([link.code, localStorage.getItem("eag-class")], [CODE, CODE]);
  });
}

test("a lost connection is announced once, and so is its return", async (context) => {
  const { server, question, changes } = await attend(context);
  await question.fail();
  await server.pass(1000);
  await server.latest.fail();
  await server.pass(1000);
  await server.latest.answerText(null, 204);
  assert.deepEqual(
    changes.map(({ isReached }) => isReached),
    [false, true],
  );
});

test("the connection's return is announced even if a deed crosses it", async (context) => {
  const { server, link, question, changes } = await attend(context);
  await question.fail();
  await server.pass(1000);
  link.do("vote");
  await server.requests[3].answer(stateOf("voted"));
  await server.requests[2].answer(stateOf("before the vote"));
  assert.deepEqual(changes.at(-1), { version: "voted", isReached: true });
});

test("a removed student is told why, keeps the key and stops asking", async (context) => {
  const { server, link, question } = await attend(context);
  await question.answer({ refusal: "You were removed." }, 404);
  assert.deepEqual([link.state, link.farewell], [null, "You were removed."]);
  assert.equal(localStorage.getItem("eag-class"), null);
  assert.equal(link.keyFor(CODE), "own key");
  await server.pass(1000);
  assert.equal(server.requests.length, 2);
});

test("the end of an earlier class does not end the next", async (context) => {
  const { server, link, question } = await attend(context);
  link.join("WXYZ", "Ada");
  await server.latest.answer(stateOf("joined", { code: "WXYZ" }));
  await question.answer({ refusal: "The class has ended." }, 404);
  assert.deepEqual([link.code, link.farewell], ["WXYZ", ""]);
});

test("a late answer does not bring back a class that was left", async (context) => {
  const { link, question } = await attend(context);
  link.leave();
  await question.answer(stateOf("second"));
  assert.equal(link.state, null);
});

test("a late deed does not bring back a class that was left", async (context) => {
  const { server, link } = await attend(context);
  link.do("vote");
  link.leave();
  await server.latest.answer(stateOf("voted"));
  assert.equal(link.state, null);
});

test("the key is kept before it is sent, so a lost answer loses no place", async (context) => {
  const { server, link } = await visit(context);
  const failed = assert.rejects(link.join(CODE, "Ada"), UNREACHED);
  const { key } = server.latest.message;
  assert.match(key, /^[0-9a-f]{32}$/);
  assert.equal(localStorage.getItem(`eag-class-key ${CODE}`), key);
  await server.latest.fail();
  await failed;
  link.join(CODE, "Ada");
  assert.deepEqual(server.latest.message, { code: CODE, key, nickname: "Ada" });
  await server.latest.answer(stateOf("joined"));
  assert.equal(localStorage.getItem("eag-class"), CODE);
});

test("a refused key does not replace the one that works", async (context) => {
  const { server, link } = await attend(context);
  const refused = assert.rejects(link.enter(CODE, "mistyped"), { isOut: true });
  await server.latest.answer({ refusal: "No such place." }, 404);
  await refused;
  assert.equal(link.keyFor(), "own key");
});

test("a teacher enters a new class with the server's key", async (context) => {
  const { server, link } = await visit(context);
  link.open();
  await server.latest.answer({ code: CODE, key: "teacher's key" });
  await server.latest.answer(stateOf("opened"));
  assert.deepEqual([link.state?.version, link.keyFor()], ["opened", "teacher's key"]);
});

test("a browser that forbids storage keeps its place while the page lives", async (context) => {
  openPage();
  Object.defineProperty(globalThis, "localStorage", { get: refuse, configurable: true });
  const server = fakeServer(context);
  const { link } = await load();
  link.join(CODE, "Ada");
  await server.latest.answer(stateOf("joined"));
  await server.pass(1000);
  assert.equal(server.requests[1].message.key, server.requests[0].message.key);
});

test("a full storage does not bring back an older value", () => {
  openPage();
  const storage = localStorage;
  remember("name", "older");
  setGlobal("localStorage", { getItem: storage.getItem.bind(storage), setItem: refuse });
  remember("name", "newer");
  assert.equal(recall("name"), "newer");
  setGlobal("localStorage", storage);
  remember("name", "");
  assert.equal(recall("name"), "");
});

test("a code may be typed in any case, with spaces and dashes", async (context) => {
  const { tidyCode } = await visit(context);
  assert.equal(tidyCode(" ab-c 7\n"), "ABC7");
});
