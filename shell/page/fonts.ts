import fonts from 'page:fonts';

/** As `--font` in page.css. */
export const FONT_FAMILIES = '"Beadcode Digits", "Beadcode Inter", system-ui, sans-serif';

/** Adds the bundled Inter to the document. Where that fails, the system's font takes its place. */
export async function loadFonts(): Promise<void> {
  const faces = fonts.flatMap(({ weight, base64 }) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    return [
      new FontFace('Beadcode Inter', bytes, { weight: `${weight}` }),
      // A canvas has no font features, so digits of one width are a face of their own.
      new FontFace('Beadcode Digits', bytes, { weight: `${weight}`, unicodeRange: 'U+30-39', featureSettings: '"tnum"' }),
    ];
  });
  await Promise.allSettled(faces.map(async (face) => document.fonts.add(await face.load())));
}
