// Packs what shell/bundle/unpacker.js unpacks.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { splitLocals } from './unpacker.js';

export const readUnpacker = () => readFileSync(new URL('../../build/wasm/unpack.wasm', import.meta.url));

/**
 * @param {Uint8Array} module
 * @returns {number} where its code section ends
 */
export function codeEndOf(module) {
  const CODE_SECTION = 10;
  let at = 8;
  for (let id = 0; id !== CODE_SECTION && at < module.length; ) {
    id = module[at++];
    let size = 0;
    for (let shift = 0, byte = 0x80; byte >= 0x80; shift += 7) size |= ((byte = module[at++]) & 0x7f) << shift;
    at += size;
  }
  return at;
}

/**
 * @param {Uint8Array} content
 * @param {number} codeEnd given for a module
 */
export function pack(content, codeEnd = 0) {
  const { parts, locals } = splitLocals(readUnpacker(), content, codeEnd);
  const lzma = execFileSync('xz', ['--format=raw', '--lzma1=preset=6e,lc=3,lp=0,pb=0', '--stdout'], { input: parts, maxBuffer: Infinity });
  return { lzma, size: content.length, locals, codeEnd };
}

/**
 * The source of a module whose default export gives `content`. Its imports start from shell/.
 * @param {Uint8Array} content
 * @param {number} [codeEnd] given for a module
 */
export function unpackingSource(content, codeEnd) {
  const { lzma, ...packed } = pack(content, codeEnd);
  const [unpacker, bytes] = [readUnpacker(), lzma].map((part) => `fromBase64('${part.toString('base64')}')`);
  return `import { fromBase64 } from './api/base/base64';
    import { unpack } from './bundle/unpacker.js';
    export default () => unpack(${unpacker}, ${bytes}, ${JSON.stringify(packed)});`;
}
