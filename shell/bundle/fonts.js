import { readFile } from 'node:fs/promises';
import subsetFont from 'subset-font';
import { inRepository } from './built-files.js';

const FACES = { 400: '400Regular/Inter_400Regular.ttf', 600: '600SemiBold/Inter_600SemiBold.ttf' };

/** What the interface itself writes. All other characters come from the system's fonts. */
const RANGES = [
  [0x20, 0x7e],
  [0xa0, 0xff],
  [0x2070, 0x2089], // raised and lowered digits
];
const SINGLES = 'ẞŒœ–—‘’‚“”„•…‹›\u2009\u202f€←↑→↓↵⇥−≈≠≤≥∞∑Σφ✓✗␣ₜ∅○';

/** Inter in both weights, cut down to a size that the page can afford. */
export function bundledFonts() {
  const ranges = RANGES.flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, step) => first + step));
  const characters = String.fromCodePoint(...ranges) + SINGLES;
  return Promise.all(
    Object.entries(FACES).map(async ([weight, path]) => {
      const whole = await readFile(inRepository(`node_modules/@expo-google-fonts/inter/${path}`));
      const subset = await subsetFont(whole, characters, { targetFormat: 'woff2', keepFeatures: ['kern', 'tnum'], noHinting: true });
      return { weight: Number(weight), base64: subset.toString('base64') };
    }),
  );
}
