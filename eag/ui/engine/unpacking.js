// A kit with bytes in place of its packed texts, as the workers take it.
import { unpack } from "../web/feed.js";

/** @param {[string, string][]} namedTexts */
async function unpackEach(namedTexts) {
  const entries = namedTexts.map(async ([name, text]) => [name, await unpack(text)]);
  return Object.fromEntries(await Promise.all(entries));
}

/**
 * @param {import("./payloads.js").EngineKit} kit
 * @returns {Promise<import("./types.js").UnpackedKit>}
 */
export async function unpackedKit(kit) {
  const [matrix, modules, states] = await Promise.all([
    unpack(kit.matrix),
    unpackEach(Object.entries(kit.modules)),
    unpackEach(Object.entries(kit.racers).map(([racer, { state }]) => [racer, state])),
  ]);
  return { ...kit, matrix, modules, states };
}
