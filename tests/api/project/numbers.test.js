import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { transform } from 'esbuild';
import { inRepository } from '../../../shell/bundle/built-files.js';
import { seeded } from '../../support/seeded.js';

const source = readFileSync(inRepository('shell/i18n/index.ts'), 'utf8').replace("import german from 'page:german'", 'const german = {}');
const { code } = await transform(source, { loader: 'ts' });
const { chooseLanguage, formatNumber } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

test('the page writes numbers as Intl does', () => {
  const random = seeded(3);
  const numbers = [0, 0.5, 0.645, 1.005, -2.5, 999.9999999, 12929658843.8, 2 ** 53, 1e21, 1e-7];
  while (numbers.length < 500) numbers.push((random(1, 1e6) / random(1, 16)) * 10 ** random(-9, 9));
  for (const language of ['en', 'de']) {
    chooseLanguage(language);
    for (const places of [undefined, 0, 2, 4]) {
      const format = new Intl.NumberFormat(language, { minimumFractionDigits: places ?? 0, maximumFractionDigits: places ?? 6 });
      for (const number of numbers) assert.equal(formatNumber(number, places), format.format(number));
    }
  }
});
