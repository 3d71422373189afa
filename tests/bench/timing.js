export function median(numbers) {
  const sorted = [...numbers].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One call: `{ ms, result }`. */
export function timeOnce(work) {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

/**
 * The median of the calls that fit in `budgetMs`, after as long a warm-up: `{ ms, result }`. Work that takes more than
 * five budgets is timed once.
 */
export function timeWarm(work, budgetMs = 200) {
  const first = timeOnce(work);
  if (first.ms > 5 * budgetMs) return first;
  const repeat = () => {
    const times = [];
    const end = performance.now() + budgetMs;
    do times.push(timeOnce(work).ms);
    while (performance.now() < end);
    return times;
  };
  repeat();
  return { ms: median(repeat()), result: first.result };
}
