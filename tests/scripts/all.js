// Runs every test in one process, because loading the DOM takes longer than the tests do.
import { readdirSync } from "node:fs";
import { register } from "node:module";

// The DOM loads first, as the hook slows every import after it.
import "./support/page.js";

register("./support/colours_hook.js", import.meta.url);

const files = readdirSync(new URL(".", import.meta.url), { recursive: true, encoding: "utf8" });
const tests = files.filter((file) => file.endsWith(".test.js")).sort();
for (const file of tests) await import(new URL(file, import.meta.url).href);
