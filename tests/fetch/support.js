import { once } from 'node:events';
import { createServer } from 'node:http';

/** A server on loopback. A route is a body, or a handler; `requests` lists what was asked for. */
export async function mock(t, routes = {}, host = '127.0.0.1') {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request);
    const route = routes[request.url] ?? routes[request.url.split('?')[0]];
    if (typeof route === 'function') route(response, request);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await once(server.listen(0, host), 'listening');
  t.after(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { url: `http://${host}:${port}`, port, routes, requests };
}

/** A handler that answers with a status and headers. */
export const answer = (status, headers) => (response) => response.writeHead(status, headers).end();

/** Settings that let ingest reach a mock, and nothing else. */
export const networkFor = (server, space, cache = 'cache') => ({
  isAllowed: (address) => address === '127.0.0.1',
  gistApi: `${server.url}/gists/`,
  cache: space.path(cache),
  backoffMs: 1,
});
