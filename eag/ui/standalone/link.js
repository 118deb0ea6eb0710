// The settings in a static site's address, under the names that the app's links use.

/**
 * A value that is not allowed gets a sentence, and is left at its default.
 * @param {string} query
 * @param {import("./payloads.js").Site} site
 */
export function readLink(query, { files, firstGraph, limits }) {
  const given = new URLSearchParams(query);
  /** @type {string[]} */
  const notices = [];
  /** @param {string} name */
  const refuse = (name) => {
    const text = given.get(name)?.slice(0, 40);
    notices.push(`The link's ${name}=${text} is not allowed, so the default is used.`);
  };

  const named = given.get("graph") ?? firstGraph;
  const isKnown = Object.hasOwn(files, named);
  if (!isKnown) refuse("graph");
  /** @type {import("./show.js").Settings} */
  const changes = {};
  for (const { name, low, high, isWhole } of limits) {
    const text = given.get(name);
    if (text === null) continue;
    const value = text.trim() ? Number(text) : Number.NaN;
    const isAllowed = value >= low && value <= high && (!isWhole || Number.isInteger(value));
    if (isAllowed) changes[name] = value;
    else refuse(name);
  }
  return { graph: isKnown ? named : firstGraph, changes, notice: notices.join(" ") };
}
