import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import {
  allCodes, canonicalWords, costOf, decodedChain, figuresOf, lzwDecoded, lzwEncoded, mergingTotal, totalOf,
} from '../../support/exercise-judges.js';
import { seeded } from '../../support/seeded.js';

const beadcode = await loadBeadcode();
const KINDS = ['huffman', 'beads', 'canonical', 'decode', 'figures', 'lzw-encode', 'lzw-decode'];
const SEEDS = Number(process.env.BEADCODE_SEEDS ?? 100);
const random = seeded(16);
const anyOf = (items) => items[random(0, items.length - 1)];
const shuffled = (items) => items.map((item) => [random(0, 1e9), item]).sort(([a], [b]) => a - b).map(([, item]) => item);

/** Calls `check` for each level and seed with the exercise, and with functions that mark an answer to it. */
function forExercises(kind, check, seeds = SEEDS) {
  for (const level of [1, 2, 3]) {
    for (let seed = 0; seed < seeds; seed++) {
      const grade = (answer, language) => beadcode.grade({ kind, level, seed, answer, language });
      const expect = (answer, holds) => {
        const given = grade(answer);
        if (!holds(given)) assert.fail(`${JSON.stringify(answer)} got ${JSON.stringify(given)}`);
        return given;
      };
      check(beadcode.exercise({ kind, level, seed }), {
        grade,
        right: (answer) => expect(answer, ({ score, correct }) => score === 1 && correct),
        wrong: (answer, percent) =>
          expect(answer, ({ readable, correct, score }) => readable && !correct && score < 1 && (percent === undefined || score === Math.floor(percent) / 100)),
        notRight: (answer) => expect(answer, ({ correct, score }) => !correct && score < 1),
        unreadable: (answer) => expect(answer, ({ readable, score, feedback }) => !readable && score === 0 && feedback),
      });
    }
  }
}

const lines = (write, between = '\n') => (rows) => rows.map(([symbol, word]) => write(symbol, word)).join(between);
const plainTable = lines((symbol, word) => `${symbol} ${word}`);
const rowsOf = (words) => words.map((word, at) => [String.fromCharCode(65 + at), word]);
const wordsOf = (answer) => answer.split('\n').map((line) => line.slice(2));
const TABLE_NOTATIONS = [
  plainTable,
  lines((symbol, word) => `${symbol}: ${word}`, '\r\n'),
  lines((symbol, word) => `${symbol}=${word}`, ', '),
  lines((symbol, word) => `${symbol} = ${word}`, '; '),
  lines((symbol, word) => `${symbol} ${word}`, ', '),
  lines((symbol, word) => `${symbol} ${word}`, ' '),
  lines((symbol, word) => `${symbol} → ${word}`),
  lines((symbol, word) => `${symbol} -> ${word}`),
  lines((symbol, word) => `${symbol}\t${word}`),
  lines((symbol, word) => `${symbol}${word}`),
  lines((symbol, word) => `${symbol.toLowerCase()} ${word}`),
  lines((symbol, word) => `  ${symbol}   ${[...word].join(' ')}  `, '\n\n'),
  lines((symbol, word) => `'${symbol}': "${word}"`),
  (rows) => `Zeichen;Codewort\n${lines((symbol, word) => `${symbol};${word}`)(rows)}`,
  (rows) => `| Symbol | Codeword |\n|---|---|\n${lines((symbol, word) => `| ${symbol} | ${word} |`)(rows)}`,
  (rows) => `${rows.map(([symbol]) => symbol).join('\t')}\n${rows.map(([, word]) => word).join('\t')}`,
  (rows) => JSON.stringify(Object.fromEntries(rows)),
];
const anyTable = (words) => anyOf(TABLE_NOTATIONS)(shuffled(rowsOf(words)));

/** Swaps the branches 0 and 1 at some inner nodes. */
function relabelled(words) {
  const swaps = {};
  const turn = (letter, at, word) => (letter < 2 && (swaps[word.slice(0, at)] ??= random(0, 1)) ? 1 - letter : letter);
  return words.map((word) => word.replace(/./g, turn));
}

for (const kind of ['huffman', 'beads']) {
  test(`${kind}: each best code that brute force finds gets full marks, and no other`, () => {
    let withSeveralShapes = 0;
    forExercises(kind, ({ data, answer }, { right, wrong, notRight }) => {
      const codes = allCodes(data);
      const least = codes[0].total;
      const model = wordsOf(answer);
      assert.equal(totalOf(model, data), least);
      assert.equal(mergingTotal(data) > least, kind === 'beads');
      assert.ok(model.length >= 5 && model.length <= 9 && new Set(model.map((word) => costOf(word, data.costs))).size > 1);
      right(answer);
      const best = codes.filter(({ total }) => total === least);
      withSeveralShapes += best.length > 1;
      for (const { words } of best) right(anyTable(data.costs[0] === data.costs[1] ? relabelled(words) : words));

      const stated = (words) => Math.max(25, (75 * least - 200 * (totalOf(words, data) - least)) / least);
      for (const { words } of [codes[best.length], anyOf(codes.slice(best.length))]) wrong(anyTable(words), stated(words));
      const at = random(0, model.length - 1);
      const other = (at + random(1, model.length - 1)) % model.length;
      const changed = (word) => model.map((old, place) => (place === at ? word : old));
      const swapped = changed(model[other]).map((word, place) => (place === other ? model[at] : word));
      if (totalOf(swapped, data) === least) right(anyTable(swapped));
      else wrong(anyTable(swapped), stated(swapped));
      wrong(anyTable(changed(`${model[at]}0`)), stated(changed(`${model[at]}0`)));
      for (const word of [model[other], `${model[other]}1`]) assert.ok(wrong(anyTable(changed(word))).score < 0.25);
      notRight(anyTable(changed(`${model[at].slice(0, -1)}7`)));
      wrong(plainTable(rowsOf(model).filter((_, place) => place !== at)));
      notRight(`${answer}\n${data.symbols[at]} ${model[other]}`);
      notRight(`${answer}\nZ ${model[at]}0`);
    });
    assert.ok(withSeveralShapes > SEEDS / 10);
  });
}

test('every notation of a table is read, also with other names for the beads', () => {
  for (const kind of ['huffman', 'beads', 'canonical']) {
    forExercises(kind, ({ answer, data }, { right, unreadable }) => {
      const words = wordsOf(answer);
      for (const write of TABLE_NOTATIONS) right(write(rowsOf(words)));
      const labels = data.costs?.length === 3 ? ['xyz'] : kind === 'huffman' ? ['LR', 'RL', '.-', 'xy', '12'] : ['LR', '.-', 'xy'];
      for (const signs of labels) right(plainTable(rowsOf(words.map((word) => word.replace(/./g, (letter) => signs[letter])))));
      right(new TextEncoder().encode(`\uFEFF${answer}\n`));
      if (kind !== 'beads') unreadable(plainTable(rowsOf(words.map((word) => word.length))));
    }, 8);
  }
});

test('codewords may come without their symbols, and a text in a sentence', () => {
  for (const kind of ['huffman', 'beads', 'canonical']) {
    const words = wordsOf(beadcode.exercise({ kind, seed: 3 }).answer);
    assert.equal(beadcode.grade({ kind, seed: 3, answer: words.join(', ') }).score, 1);
    assert.equal(beadcode.grade({ kind, seed: 3, answer: words.slice(1).join(', ') }).readable, false);
  }
  const { answer } = beadcode.exercise({ kind: 'decode', seed: 3 });
  for (const start of ['The text is', 'Der Text lautet']) assert.equal(beadcode.grade({ kind: 'decode', seed: 3, answer: `${start} ${answer}.` }).score, 1);
});

test('canonical: only the codewords of RFC 1951 get full marks', () => {
  forExercises('canonical', ({ data, answer }, { right, wrong }) => {
    const words = canonicalWords(data.lengths);
    assert.deepEqual(wordsOf(answer), words);
    right(answer);
    right(anyTable(words));
    const at = random(0, words.length - 1);
    const share = (100 * (words.length - 1)) / words.length;
    for (const word of [`${words[at]}0`, words[at].replace(/.$/, (bit) => 1 - bit)]) {
      assert.match(wrong(anyTable(words.map((old, place) => (place === at ? word : old))), share).feedback, RegExp(`\\b${data.symbols[at]}\\b`));
    }
    wrong(plainTable(rowsOf(words).filter((_, place) => place !== at)), share);
    wrong(anyTable(words.map((word) => word.replace(/./g, (bit) => 1 - bit))), 0);
  });
});

const TEXT_NOTATIONS = [
  (text) => text,
  (text) => ` ${text.toLowerCase()}\n`,
  (text) => [...text].join(' '),
  (text) => [...text].join(', '),
  (text) => `Text: „${text}“.`,
  (text) => JSON.stringify([...text]),
  (text) => text.replace(/../g, '$&|'),
];
const CODE_NOTATIONS = [' ', ',', ', ', '; ', '\n', '\t', ' | ', '-'].map((between) => (codes) => codes.join(between));
CODE_NOTATIONS.push(JSON.stringify, (codes) => `Codes: ${codes.join(' ')}.`, (codes) => codes.map((code) => `<${code}>`).join(''));

function checkSequence(items, choices, write, { right, wrong }) {
  right(write(items));
  const at = random(0, items.length - 1);
  const other = anyOf(choices.filter((choice) => choice !== items[at]));
  const { feedback } = wrong(write(items.map((item, place) => (place === at ? other : item))), (100 * at) / items.length);
  assert.match(feedback, RegExp(`^(Letter|Your code in place) ${at + 1}\\b`));
  assert.equal(wrong(write(items.slice(0, -1)), (100 * (items.length - 1)) / items.length).code, 'too-short');
  assert.equal(wrong(write([...items, other]), (100 * items.length) / (items.length + 1)).code, 'too-long');
}

const anyText = (letters) => anyOf(TEXT_NOTATIONS)(letters.join(''));

test('decode: the text is the one in the chain, and the first wrong letter is named', () => {
  forExercises('decode', ({ data, answer }, marks) => {
    assert.equal(decodedChain(data), answer);
    assert.ok(data.chain.length <= 50 && new Set(data.codewords.map((word) => word.length)).size > 2);
    checkSequence([...answer], data.symbols, anyText, marks);
    marks.unreadable(`${answer}Z`);
  });
});

test('LZW: a plain coder agrees, and only the harder levels use a code as it is defined', () => {
  forExercises('lzw-encode', ({ data, answer, level }, marks) => {
    const codes = lzwEncoded(data, data.text);
    assert.equal(answer, codes.join(' '));
    assert.equal(lzwDecoded(data, codes).usesOwnCode, level > 1);
    assert.ok(codes.length <= data.text.length - 3);
    checkSequence(codes, [0, 1, 2, 3, 4, 5, 6, 9, 30], (given) => anyOf(CODE_NOTATIONS)(given), marks);
    marks.wrong([...data.text].map((letter) => data.symbols.indexOf(letter) + 1).join(' '));
    marks.unreadable(codes.join(''));
  });
  forExercises('lzw-decode', ({ data, answer, level }, marks) => {
    assert.deepEqual(lzwDecoded(data, data.codes), { text: answer, usesOwnCode: level > 1 });
    assert.deepEqual(lzwEncoded(data, answer), data.codes);
    checkSequence([...answer], data.symbols, anyText, marks);
  });
});

const commas = (text) => text.replace(/(\d)\.(\d)/g, '$1,$2');
const FIGURE_NOTATIONS = [
  (h, l, e) => `${h} ${l} ${e}`,
  (h, l, e) => `${h},${l},${e}`,
  (h, l, e) => commas(`${h}; ${l}; ${e}`),
  (h, l, e) => commas(`${h}, ${l}, ${e}`),
  (h, l, e) => `E=${e} H=${h} L=${l}`,
  (h, l, e) => `H = ${h}; ${l}; ${e}`,
  (h, l, e) => `H(X) ≈ ${h} bits/symbol\nL = ${l} bits/symbol\nη = H/L = ${(100 * e).toFixed(2)} %`,
  (h, l, e) => commas(`Mittlere Länge: ${l} Bit\nEntropie: ${h} Bit\nEffizienz: ${(100 * e).toFixed(1)}%`),
  (h, l, e) => `1. ${h}\n2. ${l}\n3. ${e}`,
  (h, l, e) => `a) ${h} b) ${l} c) ${e}`,
  (h, l, e) => `H = ${h}, L = ${l}, E = ${h}/${l} = ${e}`,
  (h, l, e) => `${h} (H), ${l} (L), ${e} (E)`,
  (h, l, e) => `{"entropy": ${h}, "meanLength": ${l}, "efficiency": ${e}}`,
];

test('figures: two places or more are right, and one step beside them is not', () => {
  forExercises('figures', ({ data, answer }, { right, wrong, notRight }) => {
    const exact = figuresOf(data);
    const [h, l, e] = exact.map((figure) => figure.toFixed(2));
    assert.equal(answer, `H = ${h}; L = ${l}; E = ${e}`);
    assert.equal((h / l).toFixed(2), e, 'rounding early does no harm');
    right(answer);
    right(anyOf(FIGURE_NOTATIONS)(h, l, e));
    right(anyOf(FIGURE_NOTATIONS)(...exact.map((figure) => figure.toFixed(random(3, 8)))));
    const at = random(0, 2);
    wrong(anyOf(FIGURE_NOTATIONS)(...[h, l, e].map((figure, place) => (Number(figure) + (place === at ? anyOf([-0.01, 0.01]) : 0)).toFixed(2))), 66);
    wrong(`L = ${l}`, 33);
    notRight(`L = ${h}; ${l}; ${e}`);
    notRight(`H = -${h}; L = ${l}; E = ${e}`);
  });
});

test('the joins of the solution build a right answer, and a Huffman join is a mistake only if it must cost more', () => {
  const merged = (weights) => (weights.length < 2 ? 0 : mergingTotal({ counts: weights, costs: [1, 1] }));
  for (const kind of ['huffman', 'beads']) {
    forExercises(kind, ({ level, seed, joins, data, answer }, { grade }) => {
      const forestOf = (made) => beadcode.joinTrees({ kind, level, seed, joins: made });
      const solved = forestOf(joins);
      assert.deepEqual([solved.answer, solved.mistake, solved.remark], [answer, undefined, undefined]);
      const made = [];
      let forest = forestOf(made);
      while (forest.roots.length > 1) {
        const light = [...forest.roots].sort((a, b) => a.weight - b.weight).slice(0, random(2, 3));
        made.push(shuffled(light).slice(0, random(2, data.costs.length)).map(({ node }) => node));
        forest = forestOf(made);
        const reachable = forest.total + merged(forest.roots.map(({ weight }) => weight));
        assert.equal(Boolean(forest.mistake), kind === 'huffman' && reachable > solved.total);
      }
      assert.equal(forest.total, totalOf(wordsOf(forest.answer), data));
      assert.equal(grade(forest.answer).correct, forest.total === solved.total);
    }, 30);
  }
  for (const joins of [[[0]], [[0, 0]], [[0, 99]], [[0, 1], [0, 2]], [[0, 1, 2]], [[-1, 0]]]) {
    assert.throws(() => beadcode.joinTrees({ kind: 'huffman', seed: 1, joins }), { code: 'bad-join' });
  }
});

test('what cannot be read is no attempt, and no answer makes the marking throw', () => {
  for (const kind of KINDS) {
    forExercises(kind, ({ answer }, { grade, unreadable }) => {
      for (const junk of ['', ' \n', 'I do not know', '???', '\uD800', 'x'.repeat(30_000), Uint8Array.of(0, 255, 1, 0, 0)]) unreadable(junk);
      for (let round = 0; round < 25; round++) {
        const at = random(0, answer.length);
        const { score } = grade(answer.slice(0, at) + anyOf([...'019AZ ,.;:=-/%("\nä😀', '99999999999999999999', '']) + answer.slice(at + random(0, 3)));
        assert.ok(score >= 0 && score <= 1);
      }
    }, 4);
  }
});

test('in German no sentence stays English, and the German answer is right', () => {
  for (const kind of KINDS) {
    forExercises(kind, (english, { grade, right }) => {
      const german = beadcode.exercise({ kind, level: english.level, seed: english.seed, language: 'de' });
      right(german.answer);
      const spoiled = [english.answer.slice(0, -1), english.answer.slice(2), `${english.answer}1`, english.answer.replace(/[1B]/, '2'), '(', 'A: "'];
      const marked = spoiled.map((answer) => grade(answer, 'de')).flatMap(({ feedback, notices }) => [feedback, ...notices]);
      for (const sentence of [german.question, german.hint, german.marking, ...german.solution, ...marked]) {
        assert.doesNotMatch(sentence, /\b(the|is|of|and|for|not)\b|\{\d\}/i);
      }
    }, 5);
  }
});

test('a seed gives the exercise that it always gave', () => {
  const { exercises, digests } = JSON.parse(readFileSync(new URL('../../samples/exercises-v1.json', import.meta.url)));
  for (const { data, answer, ...choice } of exercises) {
    assert.deepEqual(beadcode.exercise(choice).data, data);
    assert.equal(beadcode.grade({ ...choice, answer }).score, 1);
  }
  for (const kind of KINDS) {
    const made = [];
    forExercises(kind, ({ data }) => made.push(JSON.stringify(Object.entries(data).sort())), 100);
    assert.equal(createHash('sha256').update(made.join()).digest('hex').slice(0, 16), digests[kind], kind);
    assert.ok(new Set(made).size > 250, `${kind} repeats itself`);
  }
});

test('a wrong choice of exercise is refused', () => {
  for (const options of [{ seed: 1 }, { kind: 'huffman' }, { kind: 'toString', seed: 1 }, { kind: 'decode', seed: 1.5 }, { kind: 'decode', seed: -1 }, { kind: 'decode', seed: 1, level: 4 }]) {
    assert.throws(() => beadcode.exercise(options), { code: 'bad-option' });
  }
  for (const answer of [undefined, null, 5, {}]) assert.throws(() => beadcode.grade({ kind: 'decode', seed: 1, answer }), { name: 'BeadcodeError' });
});

test('the command prints an exercise without its answer, and marks a file', (t) => {
  const flags = ['--kind', 'lzw-decode', '--seed', '7', '--level', '2'];
  const exercise = JSON.parse(runCommand(['exercise', ...flags, '--json']).stdout);
  assert.deepEqual(exercise, beadcode.exercise({ kind: 'lzw-decode', seed: 7, level: 2 }));
  assert.equal(runCommand(['exercise', ...flags]).stdout, `${exercise.question}\n`);
  assert.ok(!exercise.question.includes(exercise.answer));
  const path = join(scratchFolder(t), 'answer.txt');
  for (const [answer, status, score] of [[exercise.answer, 0, 1], [exercise.answer.slice(0, 3), 0, 0.2], ['no idea', 1, 0]]) {
    writeFileSync(path, answer);
    const run = runCommand(['grade', path, ...flags, '--json']);
    assert.deepEqual([run.status, JSON.parse(run.stdout).score], [status, score]);
  }
});
