// Drives a stock Firefox through Marionette, its own WebDriver port. Playwright needs commands that the ESR lacks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from './browser.js';

/** Each message is its length in bytes, a colon and JSON. */
async function* messagesOf(socket) {
  let unread = Buffer.alloc(0);
  for await (const chunk of socket) {
    unread = Buffer.concat([unread, chunk]);
    for (let colon; (colon = unread.indexOf(':')) > 0; ) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) break;
      yield JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
    }
  }
}

/** Starts Firefox with a new profile until the test ends. Gives `send(command, parameters)`, for one command at a time. */
export async function openFirefox(test, executable, preferences = {}) {
  const profile = await mkdtemp(join(tmpdir(), 'beadcode-firefox-'));
  const lines = Object.entries({ ...preferences, 'marionette.port': 0 }).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  await writeFile(join(profile, 'user.js'), lines.join(''));
  const firefox = spawn(executable, ['--headless', '--marionette', '--no-remote', '--profile', profile], { stdio: 'ignore' });
  const exited = once(firefox, 'exit');
  test.after(async () => {
    firefox.kill();
    await exited;
    await rm(profile, { recursive: true, maxRetries: 10 });
  });

  const port = await eventually(() => readFile(join(profile, 'MarionetteActivePort'), 'utf8').catch(() => ''));
  const socket = connect(Number(port), '127.0.0.1').on('error', () => {});
  const messages = messagesOf(socket);
  await messages.next();
  let id = 0;
  async function send(command, parameters = {}) {
    const request = JSON.stringify([0, ++id, `WebDriver:${command}`, parameters]);
    socket.write(`${Buffer.byteLength(request)}:${request}`);
    const [, , error, result] = (await messages.next()).value;
    if (error) throw new Error(`${command}: ${error.message}`);
    return result?.value;
  }
  await send('NewSession');
  return send;
}
