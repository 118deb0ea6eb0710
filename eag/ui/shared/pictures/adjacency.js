// A graph's adjacency matrix, fetched as its rows are wanted: adjacency.py answers.
import { unpack } from "../../web/feed.js";
import { membersOf } from "../recording.js";

/** @typedef {import("../payloads.js").MatrixRows} MatrixRows */
/** @typedef {{ rows: number | "all" }} RowsQuery those around one vertex, or all of them */

export class Adjacency {
  /**
   * For a file, which holds all the rows or none.
   * @param {MatrixRows | null} rows
   */
  static saved(rows) {
    return new Adjacency(async () => rows);
  }

  /** @param {(query: RowsQuery) => Promise<MatrixRows | null>} ask */
  constructor(ask) {
    this.ask = ask;
    /** @type {Map<number, Uint8Array>} By vertex, as bits. */
    this.rows = new Map();
    /** @type {Map<RowsQuery["rows"], Promise<void>>} */
    this.onTheirWay = new Map();
  }

  /**
   * Null if they cannot be had. It is bound, to be handed to a picture.
   * @param {number} vertex
   */
  neighboursOf = async (vertex) => {
    if (!this.rows.has(vertex)) await this.fetch(vertex);
    const row = this.rows.get(vertex);
    return row ? new Set(/** @type {number[]} */ (membersOf(row))) : null;
  };

  /** @param {RowsQuery["rows"]} which */
  fetch(which) {
    const arrival =
      this.onTheirWay.get(which) ??
      this.ask({ rows: which })
        .then((answer) => this.keep(answer))
        .finally(() => this.onTheirWay.delete(which));
    this.onTheirWay.set(which, arrival);
    return arrival;
  }

  /** @param {MatrixRows | null} answer */
  async keep(answer) {
    if (!answer) return;
    const { first, rowBytes, packed } = answer;
    const bytes = await unpack(packed);
    for (let row = 0; row < bytes.length / rowBytes; row++) {
      this.rows.set(first + row, bytes.subarray(row * rowBytes, (row + 1) * rowBytes));
    }
  }
}
