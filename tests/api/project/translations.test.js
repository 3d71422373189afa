import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { textsIn } from '../../support/source-texts.js';

const root = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const filesIn = (folder) => readdirSync(new URL(folder, root), { recursive: true }).map((name) => `${folder}/${name}`);

const sources = ['core', 'web', 'shell']
  .flatMap(filesIn)
  // The command speaks English only.
  .filter((path) => /\.(cpp|h|ts)$/.test(path) && !path.startsWith('shell/cli/'))
  .map((path) => ({ path, ...textsIn(read(path), path.endsWith('.ts') ? 'ts' : 'cpp') }));
const translations = filesIn('assets/translations/de').flatMap((path) =>
  Object.entries(JSON.parse(read(path))).map(([english, german]) => ({ path, english, german })),
);

function assertNone(faults) {
  const lines = new Set(faults.map(({ path, english }) => `${path}: ${JSON.stringify(english)}`));
  assert.ok(lines.size === 0, `\n${[...lines].join('\n')}`);
}

test('the search finds each way to write a text in C++', () => {
  const source = String.raw`
    // tr("A comment")
    button("solve.open", tr(kind == "file" ? "Open" : "Close"), '"', 1'000);
    fail("bad-cost", "Cost \"{0}\" is "
                     "wrong", "a value");
    notices.emplace_back("skipped", "The title was skipped.");
    constexpr auto kTitle = translatable("Tree");`;
  assert.deepEqual(textsIn(source, 'cpp').patterns, ['Open', 'Close', 'Cost "{0}" is wrong', 'The title was skipped.', 'Tree']);
});

test('the search finds each way to write a text in TypeScript', () => {
  const source = `
    /** t('A comment') */
    const label = /['"]/.test(name) ? t('Copy') : \`\${t("bits")} and more\`;
    fail('bad-link', 'The link ' + 'is wrong', 'a value');`;
  assert.deepEqual(textsIn(source, 'ts').patterns, ['Copy', 'bits', 'The link is wrong']);
});

test('every text has a German translation', () => {
  const translated = new Set(translations.filter(({ german }) => german.trim() !== '').map(({ english }) => english));
  const used = sources.flatMap(({ path, patterns }) => patterns.map((english) => ({ path, english })));
  assertNone(used.filter(({ english }) => !translated.has(english)));
});

test('every translation is used', () => {
  const wanted = new Set(sources.flatMap(({ literals }) => literals));
  assertNone(translations.filter(({ english }) => !wanted.has(english)));
});

test('a translation has the values of its English text', () => {
  const slots = (pattern) => String([...new Set(pattern.match(/\{\d\}/g))].sort());
  assertNone(translations.filter(({ english, german }) => slots(english) !== slots(german)));
});

test('files that translate the same text agree', () => {
  const differs = (one) => translations.some((other) => other.english === one.english && other.german !== one.german);
  assertNone(translations.filter(differs));
});
