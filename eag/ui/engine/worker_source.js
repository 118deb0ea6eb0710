// A worker's script, put together from the text of the functions and classes in worker/.
//
// In a saved file, a worker can import nothing: it sees no import map, and has no address to start
// from. So those modules export all that they declare, and declare only functions and classes.
import * as compiledRun from "./worker/compiled_run.js";
import * as film from "./worker/film.js";
import * as machine from "./worker/machine.js";
import * as seeding from "./worker/seeding.js";
import * as serving from "./worker/serving.js";

export function workerSource() {
  const declarations = [compiledRun, film, machine, seeding, serving].flatMap(Object.values);
  return ['"use strict";', ...declarations, "serve(self);"].join("\n");
}
