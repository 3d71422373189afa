import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import test from 'node:test';
import { commandPath } from '../../support/command.js';

test("each file of dist/ that holds Emscripten's runtime carries its notices", () => {
  const dist = dirname(commandPath);
  const files = readdirSync(dist).filter((name) => /\.(js|html|wasm)$/.test(name));
  const read = (name) => readFileSync(join(dist, name), 'utf8');
  // The runtime's script, a module, or a module in Base64, packed or not.
  const withRuntime = files.filter((name) => /BindingError|^\0asm|AGFzbQ|PACKED_SCRIPT/.test(read(name)));
  assert.deepEqual(withRuntime, ['core.js', 'core.wasm', 'index.html', 'index.js']);
  for (const name of withRuntime) {
    for (const part of ['Emscripten authors', 'Rich Felker', 'LLVM Project', 'Permission is hereby granted']) {
      assert.ok(read(name).includes(part), `${name} lacks "${part}"`);
    }
  }
});
