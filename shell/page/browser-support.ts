/**
 * A WebAssembly module of one function, `try { drop(v128.const 0) } end`. SIMD and exceptions are the newest features
 * that the page needs, so a browser that takes this has all the rest.
 */
const PROBE = [
  ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
  ...[1, 4, 1, 0x60, 0, 0],
  ...[3, 2, 1, 0],
  ...[10, 26, 1, 24, 0, 0x06, 0x40, 0xfd, 0x0c, ...new Array<number>(16).fill(0), 0x1a, 0x0b, 0x0b],
];

export const browserIsNewEnough = (): boolean => typeof WebAssembly === 'object' && WebAssembly.validate(new Uint8Array(PROBE));
