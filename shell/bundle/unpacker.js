// Calls the module of web/unpack, for the build and in the page. As a script, its work would take several times as long.

/**
 * @typedef {object} Packed
 * @property {number} size when unpacked
 * @property {number} locals how many were moved to the end; 0 if it is no module
 * @property {number} codeEnd where a module's code section ends
 */

const PAGE_BYTES = 65536;

/**
 * An instance, with `room` free bytes from `start` on.
 * @param {BufferSource} unpacker
 * @param {number} room
 */
function instantiate(unpacker, room) {
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(unpacker));
  const memory = /** @type {WebAssembly.Memory} */ (exports.memory);
  const start = PAGE_BYTES * memory.grow(Math.ceil(room / PAGE_BYTES));
  const calls = /** @type {Record<'unpack_lzma' | 'move_locals', (...values: number[]) => number>} */ (exports);
  return { calls, start, bytes: new Uint8Array(memory.buffer) };
}

/**
 * @param {BufferSource} unpacker
 * @param {Uint8Array} module
 * @param {number} codeEnd
 */
export function splitLocals(unpacker, module, codeEnd) {
  const size = module.length;
  const { calls, start, bytes } = instantiate(unpacker, 3 * size);
  const [rest, ranks] = [start + size, start + 2 * size];
  bytes.set(module, start);
  const locals = calls.move_locals(start, rest, ranks, size, codeEnd, 0);
  return { parts: bytes.copyWithin(ranks - locals, ranks, ranks + locals).slice(rest, ranks), locals };
}

/**
 * @param {BufferSource} unpacker
 * @param {Uint8Array} lzma
 * @param {Packed} packed
 */
export function unpack(unpacker, lzma, { size, locals, codeEnd }) {
  const { calls, start, bytes } = instantiate(unpacker, 2 * size + lzma.length);
  const [whole, input] = [start + size, start + 2 * size];
  bytes.set(lzma, input);
  calls.unpack_lzma(input, start, size);
  if (locals === 0) return bytes.slice(start, whole);
  calls.move_locals(whole, start, whole - locals, size, codeEnd, 1);
  return bytes.slice(whole, input);
}
