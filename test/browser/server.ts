import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished } from "vitest";

/** Serves site/ and the built package, unbundled, on loopback until the test ends. */
export async function serve(policy: string | undefined): Promise<string> {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const root = pathname.startsWith("/dist/") ? "." : "test/browser/site";
    const body = await readFile(root + pathname).catch(() => undefined);
    // A worker takes its policy from its own script's response, so every response has it.
    if (policy) response.setHeader("Content-Security-Policy", policy);
    response.setHeader("Content-Type", pathname.endsWith(".js") ? "text/javascript" : "text/html");
    response.writeHead(body ? 200 : 404).end(body);
  });
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
