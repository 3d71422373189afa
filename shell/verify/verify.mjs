// Checks a Beadcode certificate: node verify.mjs CERTIFICATE. It exits with 0 if the proof holds, and else with 1.
//
// The claim: no prefix code for `weights` and `costs`, within `maxLength` if given, has a total below `lowerBound`.
// The proof splits all code trees into cases and offers prices for each. Any prices give a true bound, so nothing in
// the file is trusted: each bound is worked out here, in whole numbers. docs/certificate.md has the argument.
import { readFileSync } from 'node:fs';

/** @typedef {{ weights: bigint[], weightBefore: bigint[], costs: bigint[], maxLength?: bigint }} Problem */
/** @typedef {{ count: string, from: bigint, to: bigint, sign: bigint, limit: bigint }} Condition sign · count ≥ sign · limit */
/** @typedef {{ depth: bigint, rent: bigint }} Offer */

/** Only keeps a hostile file from using up the memory. */
const MAX_DEPTHS = 1_000_000;

/** @type {(condition: unknown, reason: string) => asserts condition} */
const demand = (condition, reason) => {
  if (!condition) throw new Error(reason);
};
/** @type {(a: bigint, b: bigint) => number} */
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
/** @type {(a: bigint, b: bigint) => bigint} */
const larger = (a, b) => (a > b ? a : b);
/** @type {(a: bigint, b: bigint) => bigint} */
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
/** @type {(numbers: bigint[]) => bigint} */
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0n);
/** @type {(depth: bigint, condition: Condition) => boolean} */
const within = (depth, { from, to }) => from <= depth && depth <= to;

/** @type {(text: string) => any} JSON.parse would round long numbers, so each is put in quotes first. */
const parseExactly = (text) =>
  JSON.parse(text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) => (token[0] === '"' ? token : `"${token}"`)));

/** @type {(value: unknown, name: string, places?: number) => bigint} The value times 10^places. Never negative. */
function whole(value, name, places = 0) {
  const parts = typeof value === 'string' && /^(\d+)(?:\.(\d+))?(?:e([+-]?\d\d?))?$/i.exec(value);
  demand(parts, `${name} must be a number, not negative.`);
  const [, digits, fraction = '', exponent = '0'] = parts;
  const scaled = BigInt(digits + fraction) * 10n ** BigInt(places + Math.max(0, Number(exponent)));
  const divisor = 10n ** BigInt(fraction.length + Math.max(0, -Number(exponent)));
  demand(scaled % divisor === 0n, `${name} must have at most ${places} decimal places.`);
  return scaled / divisor;
}

/** @type {(value: unknown, name: string) => any[]} */
function list(value, name) {
  demand(Array.isArray(value), `${name} must be a list.`);
  return value;
}

/** @type {(depth: bigint, problem: Problem) => bigint[]} */
const childrenOf = (depth, { costs, maxLength }) =>
  costs.map((cost) => depth + cost).filter((child) => maxLength === undefined || child <= maxLength);

/** @type {(depth: bigint, children: bigint[], condition: Condition) => bigint} What an inner node adds to a count. */
function countedAsInner(depth, children, condition) {
  if (condition.count === 'inner') return BigInt(within(depth, condition));
  if (condition.count === 'leaves' || depth >= condition.from) return 0n;
  return BigInt(children.filter((child) => within(child, condition)).length);
}

/**
 * Each depth that a node can have, down to the first ones beyond the horizon, with its children if it can be inner.
 * @type {(problem: Problem, conditions: Condition[], horizon: bigint) => Map<bigint, bigint[] | undefined>}
 */
function possibleDepths(problem, conditions, horizon) {
  const barred = conditions.filter(({ count, sign, limit }) => count === 'entries' && sign < 0n && limit === 0n);
  const depths = new Map();
  // A Map is walked in the order of insertion, so each depth is first reached by its fewest letters.
  const fewestLetters = new Map([[0n, 0]]);
  for (const [depth, letters] of fewestLetters) {
    const children = childrenOf(depth, problem);
    // Some best tree branches at every inner node, so no codeword of n symbols needs more than n − 1 letters.
    const isNeeded = depth <= horizon && letters < problem.weights.length - 1;
    const canBeInner = depth === 0n || (isNeeded && barred.every((each) => countedAsInner(depth, children, each) === 0n));
    depths.set(depth, canBeInner ? children : undefined);
    for (const child of canBeInner ? children : []) if (!fewestLetters.has(child)) fewestLetters.set(child, letters + 1);
    demand(fewestLetters.size <= MAX_DEPTHS, `A case reaches more than ${MAX_DEPTHS} depths.`);
  }
  return depths;
}

/**
 * What all symbols pay if each takes the offer with the least scale · weight · depth + rent.
 * @type {(offers: Offer[], scale: bigint, problem: Problem) => bigint} The offers are sorted by depth.
 */
function leastPayments(offers, scale, { weights, weightBefore }) {
  // Only the lower convex hull of the offers is ever chosen, and a lighter symbol never chooses a shallower one.
  /** @type {Offer[]} */
  const hull = [];
  /** @type {(a: Offer, b: Offer, c: Offer) => boolean} */
  const isUseless = (a, b, c) => (b.rent - a.rent) * (c.depth - a.depth) >= (c.rent - a.rent) * (b.depth - a.depth);
  for (const offer of offers) {
    while (hull.length > 1 && isUseless(hull[hull.length - 2], hull[hull.length - 1], offer)) hull.pop();
    hull.push(offer);
  }
  let [paid, placed] = [0n, 0];
  hull.forEach(({ depth, rent }, index) => {
    const next = hull[index + 1];
    let [stay, move] = [placed, weights.length];
    while (stay < move) {
      const middle = (stay + move) >> 1;
      if (next && scale * weights[middle] * (next.depth - depth) < rent - next.rent) move = middle;
      else stay = middle + 1;
    }
    paid += scale * depth * (weightBefore[stay] - weightBefore[placed]) + rent * BigInt(stay - placed);
    placed = stay;
  });
  return paid;
}

/** @type {(prices: any, conditions: Condition[], problem: Problem) => bigint} No tree of this case has a lower total. */
function boundOfCase(prices, conditions, problem) {
  const scale = whole(prices.scale, 'scale');
  demand(scale > 0n, 'scale must be above 0.');
  const pairs = list(prices.rents, 'rents').map((pair) => list(pair, 'A depth with its rent'));
  const rents = new Map(pairs.map(([depth, rent]) => [whole(depth, 'A depth'), whole(rent, 'A rent')]));
  demand(list(prices.bonuses, 'bonuses').length === conditions.length, 'A case needs one bonus for each split above it.');
  const paying = conditions
    .map((condition, index) => ({ ...condition, bonus: condition.sign * whole(prices.bonuses[index], 'A bonus') }))
    .filter(({ bonus }) => bonus !== 0n);

  // Below the horizon there is neither rent nor bonus, so a node is worth nothing there.
  const bonusDepths = paying.map(({ count, from, to }) => (count === 'entries' ? from - 1n : to));
  const horizon = [...rents.keys(), ...bonusDepths].reduce(larger, 0n);
  const depths = possibleDepths(problem, conditions, horizon);

  // A node's worth is the most rent and bonus that it can collect, as a leaf or with any tree below it.
  const worth = new Map();
  /** @type {(depth: bigint, children: bigint[]) => bigint} */
  const worthAsInner = (depth, children) =>
    sum(children.map((child) => worth.get(child))) +
    sum(paying.map((each) => each.bonus * countedAsInner(depth, children, each)));
  const offers = [];
  for (const depth of [...depths.keys()].sort(ascending).slice(1).reverse()) {
    const children = depths.get(depth);
    const leafBonus = sum(paying.map((each) => (each.count === 'leaves' && within(depth, each) ? each.bonus : 0n)));
    // A rent may rise for free until the leaf is worth as much as an inner node.
    const rent = larger(rents.get(depth) ?? 0n, children ? worthAsInner(depth, children) - leafBonus : 0n);
    worth.set(depth, rent + leafBonus);
    offers.push({ depth, rent });
  }
  const sureBonus = sum(paying.map(({ bonus, limit }) => bonus * limit));
  const bound = leastPayments(offers.reverse(), scale, problem) - worthAsInner(0n, childrenOf(0n, problem)) + sureBonus;
  // Totals are whole numbers, so the bound is rounded up.
  return bound > 0n ? (bound + scale - 1n) / scale : 0n;
}

/** @type {(proof: any, conditions: Condition[]) => Generator<[any, Condition[]]>} Every tree falls into one of these. */
function* casesOf(proof, conditions) {
  demand(typeof proof === 'object' && proof !== null, 'A part of the proof is missing.');
  if (proof.count === undefined) return yield [proof, conditions];
  demand(['inner', 'leaves', 'entries'].includes(proof.count), 'A split must count inner, leaves or entries.');
  const split = { count: proof.count, from: whole(proof.from, 'from'), to: whole(proof.to, 'to') };
  const limit = whole(proof.atMost, 'atMost');
  yield* casesOf(proof.yes, [...conditions, { ...split, sign: -1n, limit }]);
  yield* casesOf(proof.no, [...conditions, { ...split, sign: 1n, limit: limit + 1n }]);
}

/**
 * Gives the claim of a certificate, in its own digits, or throws the reason why the proof fails.
 * @type {(text: string) => { weights: string[], costs: string[], maxLength?: string, lowerBound: string, cases: number }}
 */
export function verify(text) {
  const file = parseExactly(text.replace(/^\uFEFF/, ''));
  demand(file?.version === '1' && file.proof, 'This is no certificate of version 1.');
  const givenWeights = list(file.weights, 'weights').map((weight) => whole(weight, 'A weight', 6));
  const givenCosts = list(file.costs, 'costs').map((cost) => whole(cost, 'A cost', 6));
  demand(givenWeights.length > 0 && givenCosts.length > 0, 'There must be weights and costs.');

  // The proof counts in the largest units that keep all numbers whole. A grid rounds costs down, which lowers totals.
  const weightUnit = givenWeights.reduce(gcd) || 1n;
  const costUnit = givenCosts.reduce(gcd) * whole(file.proof.grid ?? '1', 'grid');
  demand(costUnit > 0n && givenCosts.every((cost) => cost >= costUnit), 'Each cost must be above 0, and no less than the grid.');
  const weights = givenWeights.map((weight) => weight / weightUnit).sort(ascending).reverse();
  const weightBefore = [0n];
  weights.forEach((weight, index) => weightBefore.push(weightBefore[index] + weight));
  const maxLength = file.maxLength === undefined ? undefined : whole(file.maxLength, 'maxLength', 6) / costUnit;
  const problem = { weights, weightBefore, costs: givenCosts.map((cost) => cost / costUnit), maxLength };
  demand(childrenOf(0n, problem).length > 0, 'No letter fits within maxLength.');

  // Twelve places are a weight's and a cost's together; the rest leaves room for a bound that was printed from a double.
  const claim = whole(file.lowerBound, 'lowerBound', 30);
  let cases = 0;
  for (const [prices, conditions] of casesOf(file.proof, [])) {
    cases++;
    const proven = boundOfCase(prices, conditions, problem) * weightUnit * costUnit;
    demand(proven * 10n ** 18n >= claim, `Case ${cases} proves only about ${Number(proven) / 1e12}, not ${file.lowerBound}.`);
  }
  return { weights: file.weights, costs: file.costs, maxLength: file.maxLength, lowerBound: file.lowerBound, cases };
}

/** @type {(claim: ReturnType<typeof verify>) => string} */
export const claimInWords = ({ weights, costs, maxLength, lowerBound }) =>
  `The proof holds: no prefix code for these ${weights.length} weights and the costs ${costs.join(', ')}` +
  `${maxLength === undefined ? '' : `, with no codeword longer than ${maxLength},`} has a total below ${lowerBound}.`;

// However this file is started, it checks; only an import that ends in ?library keeps it quiet.
if (!import.meta.url.endsWith('?library')) {
  try {
    demand(process.argv.length === 3, 'Usage: node verify.mjs CERTIFICATE');
    console.log(claimInWords(verify(readFileSync(process.argv[2], 'utf8'))));
  } catch (error) {
    console.error(`The proof does not hold. ${error instanceof Error ? error.message : error}`);
    process.exitCode = 1;
  }
}
