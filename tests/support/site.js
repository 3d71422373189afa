import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

export const built = (name) => readFileSync(new URL(`../../dist/${name}`, import.meta.url));

/**
 * Serves `files`, by path, on a free port until the test ends. A file is its content or { content, headers }.
 * Gives the origin, and the paths that were asked for.
 */
export async function serveSite(test, files) {
  const requests = [];
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const path = decodeURIComponent(pathname);
    const { content = files[path], headers } = files[path] ?? {};
    requests.push(path);
    response.writeHead(content ? 200 : 404, { 'Content-Type': path.endsWith('.js') ? 'text/javascript' : 'text/html', ...headers });
    response.end(content);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  test.after(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}
