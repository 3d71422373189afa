// The command's start is most of its time on a usual input.
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { loadNative } from '../api/base/native';
import { createApi } from '../api/calls';
import type { Beadcode } from '../api/index';

/** Reads the module from its own file, since parsing the library's Base64 copy takes longer than solving. */
export async function loadQuickly(): Promise<Beadcode> {
  // Node 20 optimises a function after so little work that a short run ends by waiting for code that it never uses.
  // It also validates every function at the start, though a run needs few of them.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--wasm-tiering-budget=13000000 --wasm-lazy-validation');
  return createApi(await loadNative(readFileSync(new URL('core.wasm', import.meta.url))));
}
