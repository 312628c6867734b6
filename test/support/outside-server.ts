import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A server on loopback that stands for someone else's. It answers by path, and keeps each request. */
export async function startOutsideServer() {
  const answers = new Map();
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => null);
    if (body === null) return;
    const seen = { path: request.url, headers: request.headers, body };
    requests.push(seen);
    const answer = answers.get(request.url) ?? ((response) => response.writeHead(404).end());
    if (typeof answer === 'function') answer(response, seen);
    else response.end(answer);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();

  return {
    port,
    requestsTo: (url: string) => requests.filter(({ path }) => path === new URL(url).pathname),
    /** `answer` is a body, or a function of the response and the request. Returns the address. */
    serve(answer, url = `http://127.0.0.1:${port}/${answers.size}`) {
      answers.set(new URL(url).pathname, answer);
      return url;
    },
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
