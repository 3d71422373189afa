import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { dirname, join } from 'node:path';
import test from 'node:test';
import { spawnSync } from 'node:child_process';
import { commandPath, runCommand, scratchFolder } from '../../support/command.js';
import { startServer } from '../../support/served.js';

const PAGE = '<title>Größe</title>';

/** The command beside a page of our own, so that only the API need be built. */
function copyOfCommand(t, hasPage = true) {
  const folder = scratchFolder(t);
  cpSync(dirname(commandPath), join(folder, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.html') });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  writeFileSync(join(folder, 'outside.html'), 'not to be served');
  if (hasPage) writeFileSync(join(folder, 'dist/index.html'), PAGE);
  return join(folder, 'dist/cli.js');
}

test('serve gives the page on 127.0.0.1, and nothing from outside its folder', async (t) => {
  const url = await startServer(t, process.execPath, [copyOfCommand(t), 'serve', '--port', '0']);
  assert.equal(url.hostname, '127.0.0.1');
  for (const path of ['/', '/index.html', '/?from=course']) {
    const response = await fetch(new URL(path, url));
    assert.equal(response.headers.get('content-type'), 'text/html; charset=utf-8');
    assert.equal(await response.text(), PAGE);
  }
  assert.equal((await fetch(url, { method: 'HEAD' })).status, 200);
  assert.equal((await fetch(url, { method: 'POST' })).status, 405);
  // Not `fetch`, which would tidy the path before sending it.
  for (const path of ['/missing.html', '/../outside.html', '/%2e%2e/outside.html', '/%', '/types/']) {
    const [response] = await once(get({ host: url.hostname, port: url.port, path }), 'response');
    assert.equal(response.resume().statusCode, 404, path);
  }
});

test('serve names a port that is taken', async (t) => {
  const command = copyOfCommand(t);
  const { port } = await startServer(t, process.execPath, [command, 'serve', '--port', '0']);
  const { status, stderr } = spawnSync(process.execPath, [command, 'serve', '--port', port], { encoding: 'utf8' });
  assert.equal(status, 1);
  assert.match(stderr, new RegExp(`Port ${port} is in use`));
});

test('serve refuses a bad port, and says when the page is not built', (t) => {
  for (const port of ['70000', 'http']) assert.match(runCommand(['serve', '--port', port]).stderr, /from 0 to 65535/);
  assert.match(spawnSync(process.execPath, [copyOfCommand(t, false), 'serve']).stderr.toString(), /page is not built/);
});
