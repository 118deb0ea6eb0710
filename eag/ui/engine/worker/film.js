// A few whole phases of one run, filmed by replay. A test holds the clips equal to film.py's.

/** @typedef {import("./compiled_run.js").CompiledRun} CompiledRun */
/** @typedef {import("./compiled_run.js").PhaseStart} PhaseStart */
/** @typedef {import("../types.js").Clip} Clip */
/** @typedef {import("../types.js").Outcome} Outcome */
/** @typedef {Omit<Clip, "moments"> & { start: number, generations: number }} Excerpt */

/**
 * It rounds as NumPy does.
 * @param {number} number
 */
export function roundHalfToEven(number) {
  return number % 1 === 0.5 ? 2 * Math.round(number / 2) : Math.round(number);
}

/**
 * Returns the first of those that measure the most.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => number} measure
 */
export function largestBy(items, measure) {
  return items.reduce((largest, item) => (measure(item) > measure(largest) ? item : largest));
}

/**
 * @param {number[][]} members
 * @param {number} vertexCount
 */
export function sharesOf(members, vertexCount) {
  const counts = new Float64Array(vertexCount);
  for (const member of members) for (const vertex of member) counts[vertex]++;
  return counts.map((count) => count / members.length);
}

/**
 * @param {CompiledRun} run
 * @returns {import("../types.js").Moment}
 */
export function momentOf(run) {
  const best = run.best();
  const population = run.population();
  const members = population.length ? population : [best];
  const hasBest = members.map(String).includes(String(best));
  const weights = run.probabilities() ?? sharesOf(members, run.vertexCount);
  return {
    steps: run.steps,
    generation: run.generation,
    best: run.size,
    fittest: hasBest ? best : largestBy(members, (member) => member.length),
    weights: new Uint8Array(weights.map((weight) => roundHalfToEven(255 * weight))),
  };
}

/**
 * Counts from 0 to `last`; if those are too many, it leaves out more towards the end.
 * @param {number} last
 */
export function thinned(last) {
  const mostMoments = 60;
  const count = Math.min(last + 1, mostMoments);
  return Array.from({ length: count }, (_, place) => {
    const skipped = (last + 1 - count) * (place / Math.max(count - 1, 1)) ** 3;
    return place + roundHalfToEven(skipped);
  });
}

/**
 * Returns an excerpt for Step 1, and then one for each phase.
 * @param {PhaseStart[]} phases
 * @param {Outcome} outcome
 * @returns {Excerpt[]}
 */
export function excerptsOf(phases, outcome) {
  /** @type {Excerpt[]} */
  const excerpts = phases.map((begun, at) => {
    const following = phases.at(at + 1);
    const ending = following?.followsRecord ? "record" : "settled";
    const generations = (following?.generation ?? outcome.generations) - begun.generation;
    return {
      phase: at + 1,
      ending: following ? ending : "none",
      start: begun.repairs,
      generations,
    };
  });
  return [{ phase: 0, ending: "none", start: 0, generations: 0 }, ...excerpts];
}

/**
 * Chooses an early phase, the last long one with a gain, and the one of the record.
 * @param {PhaseStart[]} phases
 * @param {Outcome} outcome
 */
export function chosenPhases(phases, outcome) {
  const longPhase = 12;
  const isLong = (/** @type {Excerpt} */ excerpt) => excerpt.generations >= longPhase;
  const excerpts = excerptsOf(phases, outcome);
  const lastEarly = excerpts.findIndex(
    (excerpt, number) => number > 0 && (isLong(excerpt) || excerpt.ending !== "record"),
  );
  const early = excerpts.slice(1, lastEarly + 1);
  const opening = early.length ? [largestBy(early, (excerpt) => excerpt.generations)] : [];
  const shown = opening[0]?.phase ?? -1;
  const withGain = outcome.gains.map(
    (gain) => phases.findLastIndex((phase) => phase.repairs < gain.steps) + 1,
  );
  const final = withGain[withGain.length - 1];
  const between = withGain.filter((number) => shown < number && number < final);
  const long = between.map((number) => excerpts[number]).filter(isLong);
  return [...opening, ...long.slice(-1), ...(final === shown ? [] : [excerpts[final]])];
}

/**
 * @param {Outcome} outcome
 * @returns {Excerpt}
 */
export function wayToRecord({ gains, generations }) {
  const fewestShown = Math.min(25, generations);
  const last = Math.max(gains[gains.length - 1].generation, fewestShown);
  return { phase: null, ending: "none", start: 0, generations: last };
}

/**
 * @param {CompiledRun} run which has not passed the excerpt's start
 * @param {Excerpt} excerpt
 * @returns {Generator<void, Clip>}
 */
export function* clipOf(run, { phase, ending, start, generations }) {
  yield* run.advance(start - run.steps);
  yield* run.nextPopulation();
  const first = run.generation;
  const moments = [];
  for (const generation of thinned(generations)) {
    while (run.generation < first + generation && !run.isDone) yield* run.nextPopulation();
    moments.push(momentOf(run));
  }
  return { phase, ending, moments };
}

/**
 * Finds the earliest moment that has this size.
 * @param {Clip[]} clips
 * @param {number} size
 * @returns {[number, number]}
 */
export function placeOfRecord(clips, size) {
  const places = clips.flatMap(({ moments }, clip) =>
    moments.map(({ steps, best }, moment) => ({ clip, moment, steps, best })),
  );
  const withRecord = places.filter(({ best }) => best === size);
  const { clip, moment } = largestBy(withRecord, ({ steps }) => -steps);
  return [clip, moment];
}

/**
 * @param {() => CompiledRun} start
 * @returns {Generator<void, import("../types.js").Film>}
 */
export function* filmOf(start) {
  const mostUnseenRepairs = 8000;
  /** @type {PhaseStart[]} */
  const phases = [];
  let run = start();
  while (!run.isDone) {
    yield* run.advance(mostUnseenRepairs);
    run.collectPhases(phases);
  }
  const outcome = run.outcome();
  const excerpts = run.has("phases") ? chosenPhases(phases, outcome) : [wayToRecord(outcome)];
  const clips = [];
  for (const excerpt of excerpts) {
    if (run.steps > excerpt.start) run = start();
    clips.push(yield* clipOf(run, excerpt));
  }
  return { clips, record: placeOfRecord(clips, outcome.clique.length) };
}
