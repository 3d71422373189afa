import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runCommand, scratchFolder } from '../../support/command.js';

const TEXT = 'Perlen über Perlen über Perlen\r\n\0'.repeat(20);

function workplace(t) {
  const cwd = scratchFolder(t);
  const place = {
    run: (line) => runCommand(line.split(' '), { cwd }),
    read: (name) => readFileSync(join(cwd, name)),
    write: (name, content) => writeFileSync(join(cwd, name), content),
    names: () => readdirSync(cwd).sort(),
  };
  place.write('in', TEXT);
  return place;
}

test('compress and decompress give the file back, with no options for decompress', (t) => {
  const { run, read } = workplace(t);
  for (const [codec, flags, figure] of [
    ['huffman', '--verify', /Longest codeword/],
    ['lzss', '--window 100 --lookahead 40', /window 100, lookahead 40[^]*Phrase tokens/],
    ['lzw', '--dictionary-bits 9 --dictionary tree', /Codes written/],
  ]) {
    assert.match(run(`compress in --codec ${codec} ${flags} -o ${codec}.bead`).stdout, figure);
    assert.equal(JSON.parse(run(`decompress ${codec}.bead --json`).stdout).codec, codec);
    assert.equal(String(read(codec)), TEXT);
  }
});

test('both work in a pipe', () => {
  const bead = runCommand(['compress', '-', '--codec', 'lzw'], { input: Buffer.from(TEXT), encoding: 'buffer' }).stdout;
  assert.equal(runCommand(['decompress', '-', '-o', '-'], { input: bead }).stdout, TEXT);
});

test('no file is overwritten without --force', (t) => {
  const { run, read, write, names } = workplace(t);
  run('compress in');
  write('out', 'precious');
  for (const line of ['compress in -o out', 'decompress in.bead -o out']) {
    const { status, stderr } = run(line);
    assert.equal(status, 1);
    assert.match(stderr, /out exists already.*--force/);
  }
  assert.equal(run('decompress in -o out --force').status, 1);
  assert.equal(String(read('out')), 'precious');
  assert.equal(run('decompress in.bead -o out --force').status, 0);
  assert.equal(String(read('out')), TEXT);
  assert.deepEqual(names(), ['in', 'in.bead', 'out']);
});

test('a truncated, damaged, foreign or newer file gets its own error and no output', (t) => {
  const { run, read, write, names } = workplace(t);
  run('compress in --codec lzss');
  const bead = read('in.bead');
  const changed = (at) => bead.map((byte, index) => (index === at ? byte + 1 : byte));
  for (const [content, cause] of [
    [bead.subarray(0, -1), /truncated/],
    [changed(40), /damaged/],
    [TEXT, /not a \.bead file/],
    [changed(4), /newer version 2/],
  ]) {
    write('in.bead', content);
    const { status, stderr } = run('decompress in.bead -o out');
    assert.equal(status, 1);
    assert.match(stderr, cause);
    assert.deepEqual(names(), ['in', 'in.bead']);
  }
});

test('wrong flags are explained', (t) => {
  const { run } = workplace(t);
  assert.match(run('compress in --codec lzss --window 0').stderr, /window must be a whole number from 1 to 65536/);
  assert.match(run('compress in -o nowhere/out').stderr, /no folder nowhere/);
  assert.match(run('compress in --window 16').stderr, /--window has an effect only with --codec lzss/);
});
