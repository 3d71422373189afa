import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

/** Starts `beadcode serve` until the test ends, and gives the address that it prints. */
export async function startServer(test, program, args) {
  const server = spawn(program, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  test.after(() => server.kill());
  for await (const line of createInterface(server.stdout)) return new URL(line.match(/http:\S+/)[0]);
  throw new Error('The server ended without a word.');
}
