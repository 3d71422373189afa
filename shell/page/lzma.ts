// Unpacks the page's WebAssembly modules. LZMA makes them a fifth smaller than gzip, and no browser has it built in.
// Reads a raw LZMA1 stream with lc=3, lp=0 and pb=0, as shell/bundle/built-files.js writes it.

/** A probability is that of a 0, in 2048ths. */
const PROBABILITY_BITS = 11;
const CERTAIN = 1 << PROBABILITY_BITS;
const ADAPTATION_SHIFT = 5;
/** The state sums up the last few packets. Below this one, the last was a literal. */
const FIRST_STATE_AFTER_MATCH = 7;
const STATES = 12;
const MIN_MATCH = 2;
/** From this slot on, the middle bits of a distance are not modelled. */
const FIRST_FAR_SLOT = 14;

const model = (size: number) => new Uint16Array(size).fill(CERTAIN / 2);

class RangeDecoder {
  /** The range and the code, in a typed array so that they stay 32-bit integers. */
  readonly #registers = new Uint32Array([0xffffffff, 0]);
  readonly #input: Uint8Array;
  #position = 0;

  constructor(input: Uint8Array) {
    this.#input = input;
    while (this.#position < 5) this.#registers[1] = (this.#registers[1] << 8) | input[this.#position++];
  }

  bit(probabilities: Uint16Array, context: number): number {
    const registers = this.#registers;
    const probability = probabilities[context];
    const bound = Math.imul(registers[0] >>> PROBABILITY_BITS, probability) >>> 0;
    const bit = registers[1] < bound ? 0 : 1;
    if (bit === 0) {
      registers[0] = bound;
      probabilities[context] += (CERTAIN - probability) >> ADAPTATION_SHIFT;
    } else {
      registers[0] -= bound;
      registers[1] -= bound;
      probabilities[context] -= probability >> ADAPTATION_SHIFT;
    }
    this.#refill();
    return bit;
  }

  /** Bits that are as likely 0 as 1. */
  evenBits(count: number): number {
    const registers = this.#registers;
    let value = 0;
    for (let step = 0; step < count; step++) {
      registers[0] >>>= 1;
      const bit = registers[1] < registers[0] ? 0 : 1;
      registers[1] -= bit * registers[0];
      value = 2 * value + bit;
      this.#refill();
    }
    return value;
  }

  /** A number, highest bit first, with the bits so far as the context of the next. */
  tree(probabilities: Uint16Array, start: number, count: number): number {
    let node = 1;
    for (let step = 0; step < count; step++) node = 2 * node + this.bit(probabilities, start + node);
    return node - (1 << count);
  }

  /** The same, lowest bit first. */
  reversedTree(probabilities: Uint16Array, start: number, count: number): number {
    const reversed = this.tree(probabilities, start, count);
    let value = 0;
    for (let step = 0; step < count; step++) value = 2 * value + ((reversed >> step) & 1);
    return value;
  }

  #refill(): void {
    const registers = this.#registers;
    if (registers[0] >>> 24 !== 0) return;
    registers[0] <<= 8;
    registers[1] = (registers[1] << 8) | this.#input[this.#position++];
  }
}

function lengthReader(decoder: RangeDecoder): () => number {
  const [choices, short, medium, long] = [2, 8, 8, 256].map(model);
  return () => {
    if (!decoder.bit(choices, 0)) return MIN_MATCH + decoder.tree(short, 0, 3);
    return MIN_MATCH + (decoder.bit(choices, 1) ? 16 + decoder.tree(long, 0, 8) : 8 + decoder.tree(medium, 0, 3));
  };
}

function distanceReader(decoder: RangeDecoder): (length: number) => number {
  const [slots, nearBits, lowestBits] = [4 * 64, 128, 16].map(model);
  return (length) => {
    const slot = decoder.tree(slots, 64 * Math.min(length - MIN_MATCH, 3), 6);
    if (slot < 4) return 1 + slot;
    const count = (slot >> 1) - 1;
    const base = (2 + (slot & 1)) << count;
    if (slot < FIRST_FAR_SLOT) return 1 + base + decoder.reversedTree(nearBits, base - slot, count);
    return 1 + base + 16 * decoder.evenBits(count - 4) + decoder.reversedTree(lowestBits, 0, 4);
  };
}

/** After a match, `expected` is the byte that would have gone on with it; else −1. */
function literalReader(decoder: RangeDecoder): (previous: number, expected: number) => number {
  const probabilities = model(8 * 0x300);
  return (previous, expected) => {
    const start = 0x300 * (previous >> 5);
    let node = 1;
    for (let shift = 7; shift >= 0; shift--) {
      const agreesSoFar = expected >= 0 && (0x100 + expected) >> (shift + 1) === node;
      node = 2 * node + decoder.bit(probabilities, start + node + (agreesSoFar ? 0x100 << ((expected >> shift) & 1) : 0));
    }
    return node - 0x100;
  };
}

export function unpackLzma(base64: string, size: number): Uint8Array {
  const characters = atob(base64);
  const input = new Uint8Array(characters.length);
  for (let index = 0; index < input.length; index++) input[index] = characters.charCodeAt(index);

  const decoder = new RangeDecoder(input);
  const [readLength, readRepeatLength] = [lengthReader(decoder), lengthReader(decoder)];
  const readDistance = distanceReader(decoder);
  const readLiteral = literalReader(decoder);
  const [isMatch, isRepeat, isLong, pastFirst, pastSecond, pastThird] = Array.from({ length: 6 }, () => model(STATES));
  /** The last four, the newest first. */
  const distances = [1, 1, 1, 1];
  const output = new Uint8Array(size);

  for (let at = 0, state = 0; at < size; ) {
    const afterMatch = state >= FIRST_STATE_AFTER_MATCH;
    if (!decoder.bit(isMatch, state)) {
      output[at] = readLiteral(at === 0 ? 0 : output[at - 1], afterMatch ? output[at - distances[0]] : -1);
      at++;
      state = state < 10 ? Math.max(state - 3, 0) : state - 6;
      continue;
    }
    let length = 1;
    if (!decoder.bit(isRepeat, state)) {
      length = readLength();
      distances.pop();
      distances.unshift(readDistance(length));
      state = afterMatch ? 10 : 7;
    } else {
      let age = 0;
      if (decoder.bit(pastFirst, state)) age = decoder.bit(pastSecond, state) ? 2 + decoder.bit(pastThird, state) : 1;
      if (age > 0) distances.unshift(distances.splice(age, 1)[0]);
      if (age > 0 || decoder.bit(isLong, state)) length = readRepeatLength();
      state = afterMatch ? 11 : length > 1 ? 8 : 9;
    }
    for (const end = at + length; at < end; at++) output[at] = output[at - distances[0]];
  }
  return output;
}
