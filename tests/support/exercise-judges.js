// Works exercises from their data alone, in the plainest way.

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
export const costOf = (word, costs) => sum([...word].map((letter) => costs[letter]));
export const totalOf = (words, { counts, costs }) => sum(words.map((word, at) => counts[at] * costOf(word, costs)));

const shapes = new Map();

/** Every tree in which each inner node branches, as its codewords, cheapest first. Of trees with the same costs, one. */
function allShapes(leaves, costs) {
  if (leaves === 1) return [['']];
  const key = `${leaves} ${costs}`;
  if (shapes.has(key)) return shapes.get(key);
  const found = new Map();
  (function hang(letter, words) {
    if (words.length === leaves) {
      const sorted = [...words].sort((a, b) => costOf(a, costs) - costOf(b, costs));
      return found.set(String(sorted.map((word) => costOf(word, costs))), sorted);
    }
    if (letter === costs.length) return;
    hang(letter + 1, words);
    for (let below = 1; below < leaves && words.length + below <= leaves; below++) {
      for (const shape of allShapes(below, costs)) hang(letter + 1, [...words, ...shape.map((word) => letter + word)]);
    }
  })(0, []);
  return shapes.set(key, [...found.values()]).get(key);
}

/** Each shape with its heaviest symbols on its cheapest leaves, as { words, total }, the best first. */
export function allCodes(data) {
  const ranks = data.counts.map((count) => data.counts.filter((other) => other > count).length);
  const codes = allShapes(ranks.length, data.costs).map((shape) => ranks.map((rank) => shape[rank]));
  return codes.map((words) => ({ words, total: totalOf(words, data) })).sort((a, b) => a.total - b.total);
}

/** The total of joining the lightest first, with the heavier trees on the cheaper beads. */
export function mergingTotal({ counts, costs }) {
  const weights = [...counts];
  let total = 0;
  for (let taken = 2 + ((weights.length - 2) % (costs.length - 1)); weights.length > 1; taken = costs.length) {
    const lightest = weights.sort((a, b) => a - b).splice(0, taken).reverse();
    total += sum(lightest.map((weight, letter) => weight * costs[letter]));
    weights.push(sum(lightest));
  }
  return total;
}

/** RFC 1951, section 3.2.2. */
export function canonicalWords(lengths) {
  const next = [0];
  for (let bits = 1; bits < 16; bits++) next[bits] = 2 * (next[bits - 1] + lengths.filter((length) => length === bits - 1).length);
  return lengths.map((length) => (next[length]++).toString(2).padStart(length, '0'));
}

export function decodedChain({ symbols, codewords, chain }) {
  return chain.replace(new RegExp(codewords.join('|'), 'gy'), (word) => symbols[codewords.indexOf(word)]);
}

export function figuresOf({ counts, codewords }) {
  const shares = counts.map((count) => count / sum(counts));
  const entropy = -sum(shares.map((share) => share * Math.log2(share)));
  const mean = sum(shares.map((share, at) => share * codewords[at].length));
  return [entropy, mean, entropy / mean];
}

export function lzwEncoded({ symbols, firstCode }, text) {
  const entries = [...symbols];
  const codes = [];
  for (let rest = text; rest; ) {
    const longest = entries.findLast((entry) => rest.startsWith(entry));
    codes.push(firstCode + entries.indexOf(longest));
    entries.push(rest.slice(0, longest.length + 1));
    rest = rest.slice(longest.length);
  }
  return codes;
}

export function lzwDecoded({ symbols, firstCode }, codes) {
  const entries = [...symbols];
  const pieces = [];
  let usesOwnCode = false;
  for (const code of codes) {
    const before = pieces.at(-1);
    usesOwnCode ||= code - firstCode === entries.length;
    pieces.push(entries[code - firstCode] ?? before + before[0]);
    if (before) entries.push(before + pieces.at(-1)[0]);
  }
  return { text: pieces.join(''), usesOwnCode };
}
