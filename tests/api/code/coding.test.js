import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { seeded } from '../../support/seeded.js';
import { needsSharedData, sharedPath } from '../../support/shared-data.js';

const beadcode = await loadBeadcode();

const codeOf = (words, costs = [1, 1]) => ({
  costs,
  table: Object.entries(words).map(([symbol, word]) => ({ symbol, codeword: [...word].map(Number) })),
});
const marmalade = codeOf({ e: '11', r: '00', m: '011', a: '101', d: '010', b: '1000', l: '1001' });

test('lambda has its published chain, and comes back', () => {
  const { chain, length, ends } = beadcode.encode({ code: marmalade, message: 'lambda' });
  assert.equal(chain, '10011010111000010101');
  assert.equal(length, 20);
  assert.deepEqual([...ends], [4, 7, 10, 14, 17, 20]);
  for (const written of [chain, '1001 101 011\n1000 | 010, 101', [...chain].map(Number), `[${[...chain]}]`]) {
    assert.equal(beadcode.decode({ code: marmalade, chain: written }).text, 'lambda');
  }
  assert.equal(beadcode.encode({ code: marmalade, message: 'erdbeermarmelade' }).length, 42);
});

test('decoding gives the text back for every method and any costs, and the chain is as long as the total', () => {
  const alphabet = [...'ab c\n\t"=,01漢😀\u0301%\\'];
  for (let seed = 1; seed <= 150; seed++) {
    const random = seeded(seed);
    const method = ['auto', 'ilp', 'huffman', 'dp', 'chunks'][seed % 5];
    const letters = seed % 7 === 0 ? random(11, 14) : random(2, 4);
    const costs = Array.from({ length: letters }, () => random(1, 4) / (seed % 3 === 0 ? 2 : 1));
    const kinds = random(1, alphabet.length);
    const text = `${Array.from({ length: random(0, 80) }, () => alphabet[random(0, random(0, kinds - 1))]).join('')}a`;
    const code = beadcode.solve({ text, format: 'text', costs, method });
    const encoded = beadcode.encode({ code, text });
    const expected = [...text].flatMap((symbol) => code.table.find((row) => row.symbol === symbol).codeword);
    assert.deepEqual([...encoded.letters], expected, `seed ${seed}`);
    assert.equal(encoded.exactLength, code.exactTotal, `seed ${seed}`);
    assert.equal(beadcode.decode({ code, chain: encoded.chain }).text, text, `seed ${seed}`);
    assert.equal(beadcode.decode({ code, chain: encoded.letters }).text, text, `seed ${seed}`);
  }
});

test('each fault is named with its position', () => {
  const code = codeOf({ a: '0', '😀': '10', '\n': '110' });
  const encoding = (message) => () => beadcode.encode({ code, message });
  const decoding = (chain) => () => beadcode.decode({ code, chain });
  assert.throws(encoding('a😀 a'), { code: 'unknown-symbol', position: 3, message: /"␣".* position 3\./ });
  assert.throws(encoding('a\nax'), { position: 4, message: /"x".* position 4, in line 2/ });
  assert.throws(decoding('0 10 2'), { code: 'unknown-bead', position: 4, message: /"2".* position 4/ });
  assert.throws(decoding('01red'), { code: 'unknown-bead', position: 3, message: /"red"/ });
  assert.throws(decoding('0 -1'), { code: 'unknown-bead', position: 2 });
  assert.throws(decoding([0, 10]), { code: 'unknown-bead', message: /"10".* position 2/ });
  assert.throws(decoding('0111 2'), { code: 'dead-branch', position: 4, message: /position 4.* 111/ });
  assert.throws(decoding('0011'), { code: 'unfinished-codeword', position: 3, message: /11, from position 3/ });
});

test('with partial, what came before a fault is kept', () => {
  const encoded = beadcode.encode({ code: marmalade, message: 'lax', partial: true });
  assert.deepEqual([encoded.chain, encoded.fault.position], ['1001101', 3]);
  const decoded = beadcode.decode({ code: marmalade, chain: '1110', partial: true, steps: true });
  assert.deepEqual([decoded.text, decoded.fault.code], ['e', 'unfinished-codeword']);
  assert.deepEqual(
    decoded.steps.map(({ beads, symbols, failed }) => [beads, symbols, failed]),
    [[0, 0, false], [1, 0, false], [2, 1, false], [3, 1, false], [4, 1, false], [4, 1, true]],
  );
  assert.equal(decoded.steps[2].node, beadcode.packCode(marmalade).leaves[0]);
});

test('beads can be given by name, and with more than ten they need spaces', () => {
  const beads = [{ name: 'Dot' }, { name: '-' }];
  assert.equal(beadcode.decode({ code: marmalade, chain: '-- dot DOT -0-', beads }).text, 'era');
  const code = { costs: Array(200).fill(1), table: [{ symbol: 'a', codeword: [110] }, { symbol: 'b', codeword: [0, 1] }] };
  assert.equal(beadcode.encode({ code, message: 'ab' }).chain, '110 0 1');
  assert.throws(() => beadcode.decode({ code, chain: '0110' }), { code: 'unknown-bead', message: /spaces/ });
});

test('words are split at spaces, and lost spacing is reported', () => {
  const code = beadcode.solve({ weights: { New: 3, 'New York': 2, York: 1, 'York Times': 1, to: 5 } });
  const roundTrip = (options) => {
    const { chain, notices } = beadcode.encode({ code, ...options });
    return [beadcode.decode({ code, chain, separator: options.separator }).text, notices.map((notice) => notice.code)];
  };
  assert.deepEqual(roundTrip({ message: 'to New York Times' }), ['to New York Times', []]);
  assert.deepEqual(roundTrip({ message: ' to\nNew' }), ['to New', ['spacing-not-encoded']]);
  assert.deepEqual(roundTrip({ message: 'to\nNew York', separator: '\n' }), ['to\nNew York', []]);
  assert.deepEqual(roundTrip({ message: 'toNewto', separator: '' }), ['toNewto', []]);
  assert.throws(() => roundTrip({ message: 'to New tomato' }), { position: 8, message: /"tomato"/ });
});

test('a code with its own space takes words run together, and backs out of a wrong longest match', () => {
  const code = beadcode.solve({ weights: { ' ': 1, a: 1, ab: 1, bc: 1 } });
  const { chain, notices } = beadcode.encode({ code, message: 'abc  ab' });
  assert.deepEqual([beadcode.decode({ code, chain }).text, notices], ['abc  ab', []]);
});

test('a table that is no prefix code is refused', () => {
  assert.throws(() => beadcode.packCode(codeOf({ a: '0', b: '01' })), { code: 'not-prefix-free', message: /"a".*"b"/ });
  assert.throws(() => beadcode.packCode(codeOf({ a: '0', b: '2' })), { code: 'unknown-bead' });
  assert.throws(() => beadcode.packCode(codeOf({ a: '' })), { code: 'empty-codeword' });
  assert.throws(() => beadcode.packCode(codeOf({ a: 'x' })), { code: 'bad-code' });
  assert.throws(() => beadcode.encode({ code: beadcode.solve({ text: 'ab', table: false }), message: 'a' }), { code: 'bad-code' });
});

/** Solves `source`, and pipes the encoding of `file` to decode. */
function throughCommands(folder, source, file, solveFlags = []) {
  const [sourcePath, filePath, codePath] = ['source', 'file', 'code.json'].map((name) => join(folder, name));
  writeFileSync(sourcePath, source);
  writeFileSync(filePath, file);
  writeFileSync(codePath, runCommand(['solve', sourcePath, '--json', ...solveFlags]).stdout);
  const encoded = runCommand(['encode', filePath, '--code', codePath]);
  assert.equal(encoded.status, 0, encoded.stderr);
  const decoded = runCommand(['decode', '-', '--code', codePath], { input: Buffer.from(encoded.stdout), encoding: 'buffer' });
  assert.equal(decoded.status, 0, String(decoded.stderr));
  return { decoded: decoded.stdout, chain: encoded.stdout, code: JSON.parse(readFileSync(codePath, 'utf8')) };
}

test('encode piped to decode gives back the message of a task, a text, words and bytes', (t) => {
  const folder = scratchFolder(t);
  const task = '\uFEFF3\r\n1 2 3\r\n Grüße, 😀 \r\n';
  assert.equal(String(throughCommands(folder, task, task).decoded), ' Grüße, 😀 ');
  const likeATask = '2\n1 1\nall of it';
  assert.equal(String(throughCommands(folder, likeATask, likeATask, ['--format', 'text']).decoded), likeATask);
  assert.equal(String(throughCommands(folder, 'to\t9\nbe\t5\nor\t2\n', 'to be or to be\n').decoded), 'to be or to be');
  const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0, 255, 13, 10, 10]);
  assert.deepEqual(throughCommands(folder, bytes, bytes, ['--format', 'bytes']).decoded, bytes);
});

test('the commands print a fault on standard error, and nothing else', (t) => {
  const path = join(scratchFolder(t), 'code.json');
  writeFileSync(path, beadcode.exportTable({ code: marmalade, format: 'json' }));
  for (const [command, input, pattern] of [['encode', 'lax', /"x".*position 3/], ['decode', '111', /position 3/]]) {
    const { status, stdout, stderr } = runCommand([command, '-', '--code', path], { input });
    assert.deepEqual([status, stdout], [1, '']);
    assert.match(stderr, pattern);
  }
  assert.match(runCommand(['encode', path]).stderr, /--code is missing/);
});

test('the chain of schmuck9 is 36597 mm long', needsSharedData, () => {
  const bytes = readFileSync(sharedPath('data/bwinf/schmuck9.txt'));
  const code = beadcode.solve({ bytes });
  const { chain, length, notices } = beadcode.encode({ code, bytes });
  assert.deepEqual([length, notices], [36597, []]);
  assert.equal(beadcode.decode({ code, chain }).text, String(bytes).split(/\r?\n/)[2]);
});
