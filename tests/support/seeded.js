/** A repeatable source of whole numbers from `low` to `high`, both included. */
export function seeded(seed) {
  let state = BigInt(seed);
  return (low, high) => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return low + Math.floor((Number(state >> 11n) / 2 ** 53) * (high - low + 1));
  };
}
