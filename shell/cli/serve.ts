import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fail } from '../api/base/error';
import type { Command } from './command';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8080;
const CONTENT_TYPES: Record<string, string> = { html: 'text/html', js: 'text/javascript' };

async function answer({ method, url = '/' }: IncomingMessage, response: ServerResponse): Promise<void> {
  const send = (status: number, type: string, body: string | Buffer, headers = {}) => {
    response.writeHead(status, {
      'Content-Type': `${type}; charset=utf-8`,
      'Content-Length': Buffer.byteLength(body),
      'Cache-Control': 'no-cache',
      'X-Content-Type-Options': 'nosniff',
      ...headers,
    });
    response.end(body);
  };
  if (method !== 'GET' && method !== 'HEAD') return send(405, 'text/plain', 'Only GET and HEAD.\n', { Allow: 'GET, HEAD' });
  // Only plain names match, so no path leads out of the folder that this script is in.
  const path = url.split('?')[0];
  const [, name, extension] = /^\/([\w-]+\.(html|js))$/.exec(path === '/' ? '/index.html' : path) ?? [];
  const body = name && (await readFile(new URL(name, import.meta.url)).catch(() => undefined));
  if (body) send(200, CONTENT_TYPES[extension], body);
  else send(404, 'text/plain', 'Not found. Beadcode is at /.\n');
}

/** Whether the port was free. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EACCES') fail('port-forbidden', 'There is no permission to use port {0}. Choose one above 1023.', String(port));
    if (code !== 'EADDRINUSE') throw error;
    return false;
  }
}

export const serveCommand: Command = {
  name: 'serve',
  summary: `Serve the page on ${HOST}, to this computer only.`,
  operands: [],
  flags: {
    port: { short: 'p', value: 'PORT', help: `0 for any free port (default: ${DEFAULT_PORT}, or a free one if that is taken)` },
  },
  async run({ option }) {
    const port = option('port');
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
      fail('usage', '--port needs a whole number from 0 to 65535, not "{0}".', port);
    }
    await readFile(new URL('index.html', import.meta.url)).catch(() =>
      fail('no-page', 'The page is not built. Run ./build-wasm.sh first.'),
    );
    // Loading this takes longer than most other commands run.
    const { createServer } = await import('node:http');
    const server = createServer(answer);
    if (!(await listen(server, Number(port ?? DEFAULT_PORT)))) {
      if (port !== undefined) fail('port-taken', 'Port {0} is in use. Choose another with --port.', port);
      await listen(server, 0);
    }
    console.log(`Beadcode is at http://${HOST}:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`);
  },
};
