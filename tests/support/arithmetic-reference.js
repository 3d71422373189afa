// Two judges for arithmetic coding, in BigInt and in quadratic time: the format of docs/arithmetic.md, and the textbook
// method with exact fractions.

const WHOLE = 1n << 63n;
const ONE = 1n << 127n;
const sum = (numbers) => numbers.reduce((all, number) => all + number, 0n);
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
const millionths = (number) => BigInt(number.toFixed(6).replace('.', ''));
const byName = (a, b) => Buffer.compare(Buffer.from(a.symbol), Buffer.from(b.symbol));

function runningSums(numbers) {
  let before = 0n;
  return [0n, ...numbers.map((number) => (before += number))];
}

function symbolCuts(table) {
  const hasCounts = table.some(({ count }) => count > 0);
  const rows = table.map(({ symbol, count }) => ({ symbol, count: hasCounts ? millionths(count) : 1n })).sort(byName);
  const counted = rows.filter(({ count }) => count > 0n);
  const uncounted = rows.filter(({ count }) => count === 0n);
  const room = WHOLE - 4n * BigInt(uncounted.length);
  const sums = runningSums(counted.map(({ count }) => count));
  const cuts = [...sums.map((before) => (room * before) / sums.at(-1)), ...uncounted.map((_, at) => room + 4n * BigInt(at + 1))];
  return { owners: [...counted, ...uncounted].map(({ symbol }) => symbol), cuts, carry: 0n };
}

function power(base, exponent) {
  let result = ONE;
  for (; exponent > 0n; exponent >>= 1n, base = (base * base) >> 127n) {
    if (exponent & 1n) result = (result * base) >> 127n;
  }
  return result;
}

function idealShares(costs) {
  const shares = (base) => costs.map((cost) => power(base, cost));
  let base = 0n;
  for (let bit = ONE >> 1n; bit > 0n; bit >>= 1n) if (sum(shares(base + bit)) <= ONE) base += bit;
  return shares(base);
}

function beadCuts(costs) {
  const divisor = costs.map(millionths).reduce(gcd);
  const sorted = costs.map((_, letter) => letter).sort((a, b) => costs[a] - costs[b] || a - b);
  const sharesOf = (letters) => idealShares(letters.map((letter) => millionths(costs[letter]) / divisor));
  const first = sharesOf(sorted);
  const owners = sorted.filter((_, at) => at < 2 || first[at] >= ONE >> 52n);
  const starts = runningSums(owners.length < sorted.length ? sharesOf(owners) : first).slice(0, -1);
  return { owners, cuts: [...starts.map((start) => (start + (1n << 64n) - 1n) >> 64n), WHOLE], carry: WHOLE - 1n };
}

/** Its ends are left / scale and (left + width) / scale. */
const UNIT = { left: 0n, width: WHOLE, scale: WHOLE };

function narrowed({ left, width, scale }, { cuts, carry }, part) {
  const [from, to] = [cuts[part], cuts[part + 1]].map((cut) => (width * cut + carry) / WHOLE);
  let factor = 1n;
  while ((to - from) * factor <= WHOLE / 2n) factor *= 2n;
  return { left: (left + from) * factor, width: (to - from) * factor, scale: scale * factor };
}

/** Below 0 if the left end of `point` lies before the interval, 0 if within, above 0 if after it. */
function placeOf(point, { left, width, scale }) {
  const offset = point.left * scale - left * point.scale;
  return offset < 0n ? -1 : offset < width * point.scale ? 0 : 1;
}

/** Of a node's `count` parts: the first that does not start before the target, or else the last. */
function fewestBeads(target, root, count, partOf) {
  const parts = [];
  for (let node = root; placeOf(node, target) !== 0; node = partOf(node, parts.at(-1))) {
    let next = 1;
    while (next < count && placeOf(partOf(node, next), target) < 0) next++;
    parts.push(next < count && placeOf(partOf(node, next), target) === 0 ? next : next - 1);
  }
  return parts;
}

export function referenceCoder({ costs, table }) {
  const symbols = symbolCuts(table);
  const beads = beadCuts(costs);
  const intervalOf = (shares, owners) => owners.reduce((interval, owner) => narrowed(interval, shares, shares.owners.indexOf(owner)), UNIT);
  return {
    /** The letters for a list of symbol names, without the bead that may tell it from the counted message. */
    encode: (message) =>
      fewestBeads(intervalOf(symbols, message), UNIT, beads.owners.length, (node, part) => narrowed(node, beads, part)).map((part) => beads.owners[part]),

    decode(letters, length) {
      const point = intervalOf(beads, letters);
      let interval = UNIT;
      return Array.from({ length }, () => {
        const part = symbols.owners.findIndex((_, at) => placeOf(point, narrowed(interval, symbols, at)) === 0);
        interval = narrowed(interval, symbols, part);
        return symbols.owners[part];
      });
    },
  };
}

export function checkValue(message) {
  const bytes = message.flatMap((name) => [...Buffer.from(name), 0xff]);
  const hash = bytes.reduce((value, byte) => BigInt.asUintN(32, (value ^ BigInt(byte)) * 16777619n), 2166136261n);
  return hash.toString(16).padStart(8, '0');
}

/** For letters of equal cost: the ends of the interval after each symbol, and the shortest fraction in the last. */
export function textbookCoding({ costs, table }, message) {
  const rows = [...table].sort(byName);
  const sums = runningSums(rows.map(({ count }) => millionths(count)));
  const exactPart = ({ left, width, scale }, from, to, all) => ({ left: left * all + width * from, width: width * (to - from), scale: scale * all });
  const written = (above, below) => [above, below].map((number) => number / gcd(above, below)).join('/').replace(/\/1$/, '');
  const unit = { left: 0n, width: 1n, scale: 1n };
  let interval = unit;
  const ends = message.map((name) => {
    const part = rows.findIndex(({ symbol }) => symbol === name);
    interval = exactPart(interval, sums[part], sums[part + 1], sums.at(-1));
    return [written(interval.left, interval.scale), written(interval.left + interval.width, interval.scale)];
  });
  const digitPart = (node, digit) => exactPart(node, BigInt(digit), BigInt(digit + 1), BigInt(costs.length));
  return { ends, letters: fewestBeads(interval, unit, costs.length, digitPart) };
}
