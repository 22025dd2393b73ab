/** The same building, of which the core has kept nothing. */
export const afresh = (building) => ({ ...building, zones: [...building.zones] });

/**
 * The median time of `work` in ms, over as many runs as fit in about `budget` ms, and at least three.
 * A job of over a second warms up as it goes, and runs once.
 */
export async function medianTime(work, budget = 300) {
  const [first] = await inTurn(1, work);
  if (first > 1000) return first;
  const times = [];
  const end = performance.now() + budget;
  while (times.length < 3 || performance.now() < end) {
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  return times.sort((one, other) => one - other)[times.length >> 1];
}

/**
 * How many times as long a job of ten times the size takes, and that time in ms. The small job is timed ten in a row:
 * the median of single runs would leave out the collections of garbage, which the large job never escapes.
 */
export async function growth(usual, large) {
  const timeOf = async (work, count) => {
    const start = performance.now();
    for (let run = 0; run < count; run++) await work();
    return (performance.now() - start) / count;
  };
  await timeOf(usual, 3);
  const [short, time] = [await timeOf(usual, 10), await timeOf(large, 1)];
  return { ratio: time / short, time };
}

/** The median times in ms of jobs that take turns, so that a machine's changing speed meets them all alike. */
export async function inTurn(rounds, ...jobs) {
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, job] of jobs.entries()) {
      const start = performance.now();
      await job();
      times[index].push(performance.now() - start);
    }
  }
  return times.map((own) => own.sort((one, other) => one - other)[rounds >> 1]);
}
