// The textbook methods written a second time, as plainly as they are taught. Weights are whole numbers.
const sum = (numbers) => numbers.reduce((one, other) => one + other, 0);

/** The indices of the weights, heaviest first, and equal ones in their given order. */
export const byWeight = (weights) => [...weights.keys()].sort((one, other) => weights[other] - weights[one]);

/** Codewords for sorted weights above zero. Tries every cut. */
export function fanoWords(weights, ties = 'earlier') {
  if (weights.length === 1) return [''];
  const differences = weights.slice(1).map((_, last) => Math.abs(2 * sum(weights.slice(0, last + 1)) - sum(weights)));
  const cut = 1 + differences[ties === 'earlier' ? 'indexOf' : 'lastIndexOf'](Math.min(...differences));
  return [weights.slice(0, cut), weights.slice(cut)].flatMap((part, bit) => fanoWords(part, ties).map((word) => bit + word));
}

/** Codewords for sorted weights above zero, each as one whole number written in the base. */
export function shannonWords(weights, letters) {
  const [whole, base] = [BigInt(sum(weights)), BigInt(letters)];
  return weights.map((weight, index) => {
    let length = 0n;
    while (BigInt(weight) * base ** length < whole) length++;
    return ((BigInt(sum(weights.slice(0, index))) * base ** length) / whole).toString(letters).padStart(Number(length), '0');
  });
}

/** Every sequence of `block` names, with the product of their weights. */
export function extension(weights, block) {
  if (block === 0) return { '': 1 };
  const starts = Object.entries(extension(weights, block - 1));
  return Object.fromEntries(starts.flatMap(([start, product]) => Object.entries(weights).map(([name, weight]) => [start + name, product * weight])));
}

/** The mean length of a binary Huffman code is the sum of the merged probabilities. */
export function huffmanMeanLength(weights) {
  const queue = weights.map((weight) => weight / sum(weights));
  let mean = 0;
  while (queue.length > 1) {
    queue.sort((one, other) => other - one);
    mean += queue[queue.push(queue.pop() + queue.pop()) - 1];
  }
  return mean;
}

/** The figures of a result's table, by their definitions. */
export function figuresOf({ table, costs }) {
  const whole = sum(table.map(({ count }) => count));
  const mean = (of) => sum(table.map((row) => (row.count > 0 ? (row.count / whole) * of(row) : 0)));
  const entropy = mean(({ count }) => Math.log2(whole / count));
  const meanLength = mean(({ length }) => length);
  // The capacity C, in bits per unit of cost, solves Σ 2^(−C · cost) = 1.
  let capacity = 0;
  for (let step = 32; step > 1e-15; step /= 2) {
    if (sum(costs.map((cost) => 2 ** (-(capacity + step) * cost))) >= 1) capacity += step;
  }
  const isEqual = new Set(costs).size === 1;
  return {
    entropy,
    meanLength,
    efficiency: entropy / capacity / meanLength,
    redundancy: meanLength - entropy / capacity,
    kraftSum: isEqual ? sum(table.map(({ codeword }) => costs.length ** -codeword.length)) : undefined,
    variance: isEqual ? mean(({ length }) => length ** 2) - meanLength ** 2 : undefined,
  };
}
