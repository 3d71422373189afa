import { fail } from './error';
import type { PackedCode, PackedSymbols, TableRow } from '../types';

/** Each bead of a plain table takes eight bytes of the JavaScript heap. */
const MAX_TABLE_BEADS = 100_000_000;

export function packSymbols(names: string[], counts: ArrayLike<number>): PackedSymbols {
  if (new Set(names).size < names.length || names.some((name) => name === '' || /\p{Surrogate}/u.test(name))) {
    fail('bad-symbol', 'Each symbol needs a name of its own, made of whole characters.');
  }
  const encoder = new TextEncoder();
  const bytes = new Uint8Array(3 * names.reduce((units, name) => units + name.length, 0));
  let end = 0;
  const nameEnds = Uint32Array.from(names, (name) => (end += encoder.encodeInto(name, bytes.subarray(end)).written));
  const kind = names.every((name) => /^.$/su.test(name)) ? 'character' : 'word';
  return { kind, names: bytes.slice(0, end), nameEnds, counts: Float64Array.from(counts) };
}

export function symbolNames({ names, nameEnds }: PackedSymbols): string[] {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(names);
  let byte = 0;
  let unit = 0;
  return Array.from(nameEnds, (end) => {
    const start = unit;
    for (; byte < end; byte++) {
      if ((names[byte] & 0xc0) !== 0x80) unit += names[byte] >= 0xf0 ? 2 : 1;
    }
    return text.slice(start, unit);
  });
}

export function unpackTable({ symbols, parents, letters, leaves, lengths }: PackedCode): TableRow[] {
  const beadsTo = new Int32Array(parents.length);
  for (let node = 1; node < parents.length; node++) beadsTo[node] = beadsTo[parents[node]] + 1;
  const beads = leaves.reduce((sum, leaf) => sum + beadsTo[leaf], 0);
  if (beads > MAX_TABLE_BEADS) {
    fail('table-too-large', 'The codewords have {0} beads together; a table can list at most {1}.', beads, MAX_TABLE_BEADS);
  }
  return symbolNames(symbols).map((symbol, row) => {
    const codeword = new Array<number>(beadsTo[leaves[row]]);
    for (let node = leaves[row], at = codeword.length; node > 0; node = parents[node]) codeword[--at] = letters[node];
    return { symbol, count: symbols.counts[row], codeword, length: lengths[row] };
  });
}
