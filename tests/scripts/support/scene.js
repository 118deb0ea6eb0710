// A moment of a run on a graph whose vertices are numbered from 1.

/** @typedef {import("../../../eag/ui/shared/pictures/model.js").Scene} Scene */

/** @param {number} count */
export const firstVertices = (count) => [...Array(count).keys()];

/**
 * Unless `more` says otherwise, p is 1 in the clique and 0 outside, and the phase ends on it.
 * @param {number} vertexCount
 * @param {number[]} clique
 * @param {Partial<Scene>} more
 * @returns {Scene}
 */
export function sceneOf(vertexCount, clique, more = {}) {
  const p = new Float32Array(vertexCount);
  for (const vertex of clique) p[vertex] = 1;
  const labels = firstVertices(vertexCount).map((vertex) => `${vertex + 1}`);
  const unplaced = { degrees: [], x: [], y: [], edges: null, caption: "", puzzle: null };
  return {
    drawing: { id: "numbered", labels, ...unplaced },
    bars: "model",
    p,
    clique,
    lastClique: clique,
    neighboursOf: async () => null,
    glideSeconds: 0,
    dark: false,
    ...more,
  };
}
