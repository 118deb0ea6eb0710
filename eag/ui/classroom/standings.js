// A challenge's table: each student's best entry with its interval, among the paper's settings.
import { create } from "../shared/page/elements.js";

/** @typedef {import("./payloads.js").Score} Score */

/**
 * @param {Score | null} score
 * @param {number[]} span of the scale that all intervals share
 */
function cells(score, [low, high]) {
  const rank = create("td", "rank", score?.rank ? `${score.rank}` : "");
  const mean = create(
    "td",
    "score",
    score ? `${score.mean.toFixed(2)} ± ${score.margin.toFixed(2)}` : "…",
  );
  if (score) {
    const interval = mean.appendChild(create("i"));
    interval.style.setProperty("--from", `${(score.mean - score.margin - low) / (high - low)}`);
    interval.style.setProperty("--length", `${(2 * score.margin) / (high - low)}`);
  }
  return [rank, mean];
}

/**
 * @param {import("./payloads.js").Standing[]} standings
 * @param {boolean} isOpen
 */
export function standingsTable(standings, isOpen) {
  const scores = standings.flatMap(({ score, fresh }) => (fresh ? [score, fresh] : [score]));
  const span = [
    Math.min(...scores.map(({ mean, margin }) => mean - margin)) - 0.1,
    Math.max(...scores.map(({ mean, margin }) => mean + margin)) + 0.1,
  ];
  const table = create("table");
  const titles = ["Who", "Rank", "Mean size ± 95%", ...(isOpen ? [] : ["New rank", "In new runs"])];
  table
    .createTHead()
    .insertRow()
    .append(...titles.map((title) => create("th", "", title)));
  const body = table.createTBody();
  for (const { name, settings, score, fresh, isOwn, isPapers, beatsPapers } of standings) {
    const row = body.insertRow();
    row.className = isPapers ? "papers" : isOwn ? "own-row" : "";
    const who = Object.assign(create("th"), { scope: "row" });
    who.append(
      create("bdi", "", name),
      isOwn ? " (you)" : "",
      beatsPapers ? " ★" : "",
      create("small", "", settings),
    );
    row.append(who, ...cells(score, span), ...(isOpen ? [] : cells(fresh, span)));
  }
  return table;
}
