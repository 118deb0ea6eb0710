import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import ts from "typescript";

const SOURCE = readFileSync(new URL("../../../eag/ui/web/too_old.js", import.meta.url), "utf8");

/** @param {ts.ScriptTarget} target */
const translated = (target) => ts.transpile(SOURCE, { target, removeComments: true });

test("the script that turns old browsers away has no syntax newer than ES5", () => {
  assert.equal(translated(ts.ScriptTarget.ES5), translated(ts.ScriptTarget.ESNext));
  // The formatter ends a wrapped call's arguments with a comma, which both translations drop.
  assert.doesNotMatch(SOURCE, /,\s*\)/);
});
