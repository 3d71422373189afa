// Turns a small file into text for the message field; also a broken one, so that it can be mended there.

/** Longer text would make typing slow, so it is kept like a file. */
export const MAX_EDITABLE_LENGTH = 100_000;

/** Only for a file that the reader has refused, and so has not named an encoding for. */
function likelyEncodings(bytes: Uint8Array): string[] {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return ['utf-16le'];
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return ['utf-16be'];
  return ['utf-8', 'windows-1252'];
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function editableText(bytes: Uint8Array, encoding: string): string | undefined {
  if (bytes.length > MAX_EDITABLE_LENGTH) return undefined;
  const encodings = encoding === 'auto' ? likelyEncodings(bytes) : [encoding];
  const text = encodings.map((each) => decoded(bytes, each)).find((each) => each !== undefined);
  return text?.includes('\0') ? undefined : text?.replace(/\r\n?/g, '\n');
}
