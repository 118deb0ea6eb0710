// The server writes shared/colours.js. In its stand-in, each declared colour is its own name.
import { readFileSync } from "node:fs";

const COLOURS = new URL("../../../eag/ui/shared/colours.js", import.meta.url);

/** @type {import("node:module").ResolveHook} */
export function resolve(specifier, context, nextResolve) {
  const isColours =
    specifier.startsWith(".") && new URL(specifier, context.parentURL).href === COLOURS.href;
  if (!isColours) return nextResolve(specifier, context);
  const declarations = readFileSync(new URL("colours.d.ts", COLOURS), "utf8");
  const source = declarations.replace(/(\w+): string;/g, '$1 = "$1";');
  return { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true };
}
