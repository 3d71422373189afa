import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { runCommand, scratchFolder } from '../../support/command.js';

test('solve prints a report for a task file', (t) => {
  const file = join(scratchFolder(t), 'task.txt');
  writeFileSync(file, '2\r\n2 1\r\naaaabbc\r\n');
  const { status, stdout, stderr } = runCommand(['solve', file]);
  assert.deepEqual([status, stderr], [0, '']);
  assert.match(stdout, /Total +14, proven optimal/);
  assert.match(stdout, /Solution vector +1: 1, 3: 1, 4: 1/);
});

test('--json reads standard input and writes ASCII alone', () => {
  const { stdout } = runCommand(['solve', '-', '--costs', '1,2', '--format', 'text', '--json'], { input: 'ää😀' });
  assert.match(stdout, /^[\n -~]*$/);
  const { total, table } = JSON.parse(stdout);
  assert.deepEqual([total, table.map((row) => row.symbol)], [4, ['ä', '😀']]);
});

test('an unproven total is never called optimal', () => {
  const input = Array.from({ length: 300 }, (_, rank) => `word${rank}\t${Math.floor(1e6 / (rank + 1))}\n`).join('');
  const { stdout } = runCommand(['solve', '-', '--costs', '7,11,13', '--time-limit', '0'], { input });
  assert.match(stdout, /not proven: lower bound \d+, gap [\d.]+ %/);
  assert.doesNotMatch(stdout, /optimal/);
});

test('errors go to standard error with a failing status', () => {
  for (const [args, cause] of [
    [['solve', 'no-such-file.txt'], /no file no-such-file\.txt/],
    [['solve', '-', '--costs', '1,0'], /zero/],
    [['solve', '-', '--time-limit', 'soon'], /time-limit/],
    [['solve', '-', '--colour'], /--colour/],
    [['solve'], /FILE/],
  ]) {
    const { status, stdout, stderr } = runCommand(args, { input: 'abc' });
    assert.ok(status > 0 && stdout === '', args.join(' '));
    assert.match(stderr, cause);
  }
});

test('--help lists the flags', () => {
  const { status, stdout } = runCommand(['solve', '--help']);
  assert.equal(status, 0);
  for (const flag of ['format', 'costs', 'time-limit', 'max-length', 'method', 'json']) assert.ok(stdout.includes(`--${flag}`));
});
