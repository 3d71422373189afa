/** Doubles near a total or a bound have fewer places than this. */
const PLACES = 100;

function scaled(decimal: string): bigint {
  const [whole, fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(PLACES, '0'));
}

/** An exact decimal as a number that is still a lower bound: the one that prints as that decimal, or else one below it. */
export function lowerBoundNumber(exact: string): number {
  const nearest = Number(exact);
  // Such small numbers print with an exponent, but have few digits.
  if (String(nearest) === exact || nearest < 1e-6) return nearest;
  if ([String(nearest), nearest.toFixed(PLACES)].every((decimal) => scaled(decimal) <= scaled(exact))) return nearest;
  const below = Float64Array.of(nearest);
  new BigInt64Array(below.buffer)[0]--;
  return below[0];
}
