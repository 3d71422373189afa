// Worksheets and SCORM packages. The browser's side is in tests/browser/teaching.test.js.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadBeadcode } from '../../../dist/index.js';
import { runCommand, scratchFolder } from '../../support/command.js';
import { unzip } from '../../support/unzip.js';

const beadcode = await loadBeadcode();
const page = '<!doctype html><title>Beadcode</title>Größe \u{1F600}</html>\n';
const AWKWARD = 'Ü & <b> "100%" $_^~#{\\}@0';

const allIn = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);
const unescaped = (html) => html.replace(/&(lt|gt|quot|apos|#39|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name] ?? "'");

/** Each exercise of a file: its source, the rows of its table, and the values that stand in lines. */
function exercisesIn(file, format) {
  if (format === 'html') {
    return allIn(file, /<article>(.*?)<\/article>/gs).map((source) => ({
      source: unescaped(source),
      rows: allIn(source, /<tr>(.*?)<\/tr>/g).map((row) => allIn(row, /<t[hd][^>]*>(.*?)<\//g)),
      values: allIn(source, /<code>(.*?)<\/code>/g),
    }));
  }
  return allIn(file, /\\begin\{exercise\}(.*?)\\end\{exercise\}/gs).map((latex) => {
    const source = latex.replaceAll('{,}', ',').replaceAll('\\textquotesingle{}', "'").replaceAll('-{}', '-').replaceAll('\\blankcell', '');
    return { source, rows: allIn(source, /^(.*) \\\\\\hline$/gm).map((row) => row.split(' & ')), values: allIn(source, /\\texttt\{\\large (.*?)\}/g) };
  });
}

for (const [format, language, level] of [['html', 'en', 1], ['html', 'de', 3], ['latex', 'de', 2]]) {
  test(`the sheet only asks, and what the key says gets full marks: ${format}, ${language}`, () => {
    const { sheet, key, variants } = beadcode.exportWorksheet({ format, language, level, seed: 40, variants: 3 });
    const [asked, answered] = [exercisesIn(sheet, format), exercisesIn(key, format)];
    assert.deepEqual([variants.length, asked.length], [3, 21]);
    assert.doesNotMatch(sheet, /seed|Startwert/);
    variants.flat().forEach((choice, at) => {
      const { task, table, given, joins } = beadcode.exercise({ ...choice, language });
      const asksForCode = ['huffman', 'beads', 'canonical'].includes(choice.kind);
      assert.ok(asked[at].source.includes(task), task);
      assert.deepEqual(asked[at].rows.slice(0, table.length), table);
      assert.deepEqual(asked[at].rows.slice(table.length).map((row) => row.slice(1).join('')), asksForCode ? [''] : []);
      assert.deepEqual(asked[at].values, given ? [given.text] : []);

      const { rows, values, source } = answered[at];
      const answer = asksForCode ? rows[0].map((symbol, column) => `${symbol} ${rows.at(-1)[column]}`).slice(1).join('\n') : values.slice(given ? 1 : 0).join('; ');
      const { score, feedback } = beadcode.grade({ ...choice, answer });
      assert.equal(score, 1, answer);
      assert.match(source, new RegExp(`${choice.kind}, \\w+ ${level}, \\w+ ${choice.seed}\\b`));
      if (joins.length > 0) assert.match(source, new RegExp(`(total|Gesamtlänge) ${/\d+/.exec(feedback)} is`));
    });
  });
}

test('no two variants share an exercise, and more variants leave the first ones alone', () => {
  const draw = (variants) => beadcode.exportWorksheet({ kinds: ['canonical'], seed: 0, variants }).variants;
  const many = draw(30);
  assert.equal(new Set(many.map(([choice]) => beadcode.exercise(choice).question)).size, 30);
  assert.ok(many.some(([{ seed }], variant) => seed !== variant), 'This kind should be small enough to repeat itself.');
  assert.deepEqual(draw(20), many.slice(0, 20));
});

test('the kinds take turns, and worked solutions go only into the key', () => {
  const options = { kinds: ['decode', 'figures'], count: 3, seed: 5, variants: 2 };
  const [plain, worked] = [false, true].map((steps) => beadcode.exportWorksheet({ ...options, steps }));
  assert.deepEqual(worked.variants.map((choices) => choices.map(({ kind, seed }) => `${kind} ${seed}`).join()), ['decode 5,figures 6,decode 7', 'decode 8,figures 9,decode 10']);
  assert.deepEqual(allIn(worked.key, /<li>(.*)<\/li>/g).map(unescaped), worked.variants.flat().flatMap((choice) => beadcode.exercise(choice).solution));
  assert.doesNotMatch(plain.key, /<li>/);
  assert.equal(worked.sheet, plain.sheet);
});

test('a title stays text', () => {
  const options = { kinds: ['decode'], title: ` ${AWKWARD}\n\n` };
  assert.deepEqual(allIn(beadcode.exportWorksheet(options).sheet, /<(?:h1|title)>([^<]*)</g).map(unescaped), [AWKWARD, AWKWARD]);
  assert.ok(beadcode.exportWorksheet({ ...options, format: 'latex' }).sheet.includes(String.raw`{Ü \& \textless{}b\textgreater{} \texttt{\char34}100\%`));
  assert.deepEqual(allIn(String(unzip(beadcode.exportScorm({ ...options, page }))['imsmanifest.xml']), /<title>([^<]*)</g).map(unescaped), [AWKWARD, AWKWARD]);
});

test('pdfLaTeX knows every character of the worked solutions', () => {
  for (const language of ['en', 'de']) {
    const { sheet, key } = beadcode.exportWorksheet({ format: 'latex', language, level: 2, variants: 2, steps: true });
    assert.deepEqual([...new Set((sheet + key).match(/[^\n -~äöüÄÖÜß“”‘’–…]/g))], []);
  }
});

test('pdfLaTeX sets sheet and key within the margins', { skip: Boolean(spawnSync('pdflatex', ['--version']).error) && 'pdflatex is not on PATH' }, (t) => {
  const cwd = scratchFolder(t);
  const files = beadcode.exportWorksheet({ format: 'latex', language: 'de', level: 3, variants: 6, steps: true, title: AWKWARD });
  assert.ok(files.sheet.includes('*{10}{c|}'), 'The widest table should be among them.');
  for (const name of ['sheet', 'key']) {
    writeFileSync(join(cwd, `${name}.tex`), files[name]);
    const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', '-interaction=nonstopmode', name], { cwd, encoding: 'latin1' });
    assert.equal(status, 0, stdout);
    assert.doesNotMatch(stdout, /Overfull/);
  }
});

test('the manifest lists just the files of the zip, and leads from the organization to one SCO', () => {
  const zip = beadcode.exportScorm({ page });
  const { 'imsmanifest.xml': bytes, ...files } = unzip(zip);
  const manifest = String(bytes);
  const values = (element, attribute) => allIn(manifest, new RegExp(`<${element} (?:[^>]* )?${attribute}="([^"]*)"`, 'g'));
  assert.equal(String(files['beadcode.html']), page);
  assert.deepEqual(values('file', 'href'), Object.keys(files));
  assert.deepEqual(values('resource', 'href'), ['launch.html']);
  assert.deepEqual(values('resource', 'adlcp:scormtype'), ['sco']);
  assert.deepEqual(values('organizations', 'default'), values('organization', 'identifier'));
  assert.deepEqual(values('item', 'identifierref'), values('resource', 'identifier'));
  assert.deepEqual(allIn(manifest, /<schema(?:version)?>(.*)</g), ['ADL SCORM', '1.2']);
  assert.deepEqual(beadcode.exportScorm({ page }), zip);
  assert.ok(!String(unzip(beadcode.exportScorm({ page, seed: 2 }))['imsmanifest.xml']).includes(values('manifest', 'identifier')[0]));
});

test('bad options are refused by name', () => {
  const refusals = [
    [{ kinds: [] }, /at least one kind/],
    [{ kinds: 'huffman' }, /"kinds" as a list/],
    [{ kinds: ['hufman'] }, /"kinds" must be one of: huffman, /],
    [{ count: 0 }, /"count" must be a whole number from 1 to 100/],
    [{ seed: 1.5 }, /"seed"/],
    [{ title: 'x'.repeat(101) }, /at most 100 characters/],
    [{ kind: 'huffman' }, /no option "kind"/],
  ];
  for (const [options, message] of refusals) {
    assert.throws(() => beadcode.exportWorksheet(options), { message });
    assert.throws(() => beadcode.exportScorm({ ...options, page }), { message });
  }
  assert.throws(() => beadcode.exportWorksheet({ variants: 100, count: 11 }), { code: 'too-many-exercises' });
  for (const wrong of [undefined, 'dist/index.html', page.slice(0, -5)]) assert.throws(() => beadcode.exportScorm({ page: wrong }), /index\.html/);
});

test('the command writes sheet and key, and neither if one is in the way', (t) => {
  const cwd = scratchFolder(t);
  const run = (...args) => runCommand(['worksheet', '--kinds', 'decode, huffman', '--variants', '2', ...args], { cwd });
  const { sheet, key } = beadcode.exportWorksheet({ kinds: ['decode', 'huffman'], variants: 2, format: 'latex' });
  writeFileSync(join(cwd, 'week-key.tex'), 'mine');
  assert.match(run('-o', 'week.tex').stderr, /week-key\.tex exists already/);
  assert.ok(!existsSync(join(cwd, 'week.tex')));
  assert.equal(run('-o', 'week.tex', '--force').status, 0);
  assert.deepEqual(['week.tex', 'week-key.tex'].map((name) => readFileSync(join(cwd, name), 'utf8')), [sheet, key]);
  assert.match(run('-o', 'a.html', '--key', './a.html').stderr, /a file each/);
});
