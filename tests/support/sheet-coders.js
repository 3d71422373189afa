// The dictionary coders once more, on arrays of symbols and with none of the core's data structures.

const key = (symbols) => JSON.stringify(symbols);

/** Tries the longest length first, and for each the nearest distance. */
function match(text, at, longest, window) {
  for (let length = Math.min(longest, text.length - at); length > 0; length--) {
    for (let distance = 1; distance <= Math.min(window, at); distance++) {
      if (key(text.slice(at - distance, at - distance + length)) === key(text.slice(at, at + length))) return [distance, length];
    }
  }
  return [0, 0];
}

export const sheetCoders = {
  lzw(text, { letters, firstCode, firstFree, dictionaryBits = 32 }) {
    const fresh = () => new Map(letters.map((letter, place) => [key([letter]), firstCode + place]));
    const codes = [];
    let [dictionary, free, known] = [fresh(), firstFree, []];
    for (const symbol of text) {
      if (dictionary.has(key([...known, symbol]))) {
        known.push(symbol);
        continue;
      }
      codes.push([dictionary.get(key(known))]);
      if (free === 2 ** dictionaryBits) [dictionary, free] = [fresh(), firstFree];
      else dictionary.set(key([...known, symbol]), free++);
      known = [symbol];
    }
    return known.length > 0 ? [...codes, [dictionary.get(key(known))]] : codes;
  },

  lz78(text, { ending }) {
    const phrases = [key([])];
    const pairs = [];
    let known = [];
    for (const symbol of text) {
      if (phrases.includes(key([...known, symbol]))) {
        known.push(symbol);
        continue;
      }
      pairs.push([phrases.indexOf(key(known)), symbol]);
      phrases.push(key([...known, symbol]));
      known = [];
    }
    if (known.length === 0) return pairs;
    const last = ending === 'mark' ? undefined : known.pop();
    return [...pairs, [phrases.indexOf(key(known)), last]];
  },

  lz77(text, { window, lookahead, ending }) {
    const triples = [];
    for (let at = 0; at < text.length; ) {
      const [distance, length] = match(text, at, ending === 'mark' ? lookahead : Math.min(lookahead, text.length - at - 1), window);
      triples.push([distance, length, text[at + length]]);
      at += length + 1;
    }
    return triples;
  },

  lzss(text, { window, lookahead, minMatch }) {
    const tokens = [];
    for (let at = 0; at < text.length; ) {
      const [distance, length] = match(text, at, lookahead, window);
      tokens.push(length < minMatch ? [1, text[at]] : [0, distance, length]);
      at += length < minMatch ? 1 : length;
    }
    return tokens;
  },

  rle: (text, { maxRun }) =>
    Array.from(text.join('').matchAll(new RegExp(`(.)\\1{0,${maxRun - 1}}`, 'gsu')), ([run, symbol]) => [[...run].length, symbol]),
};
