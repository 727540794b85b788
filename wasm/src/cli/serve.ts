import { readdirSync, readFileSync, statSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../messages.ts";

const SITE = fileURLToPath(new URL("../../../dist/site/", import.meta.url));
const USUAL_PORT = 4820;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
}

/** Serves the built page on loopback. A request can only name one of the site's own files. */
export async function serve(port?: number, base = "/"): Promise<{ server: Server; address: string }> {
  const names = readdirSync(SITE, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(SITE, name)).isFile(),
  );
  const files = new Map(names.map((name) => [base + name.replaceAll(sep, "/"), readFileSync(join(SITE, name))]));
  const server = createServer((request, response) => {
    const path = (request.url ?? "").replace(/\?.*/, "").replace(/\/$/, "/index.html");
    const body = files.get(path);
    response.writeHead(body ? 200 : 404, {
      "Content-Type": (body && TYPES[extname(path)]) ?? "text/plain",
      "Cache-Control": "no-cache",
    });
    response.end(body ?? "Not found");
  });
  try {
    // The browser keeps saved work by port, so the usual one is tried first.
    await listen(server, port ?? USUAL_PORT).catch((error: Error) =>
      port === undefined ? listen(server, 0) : Promise.reject(error),
    );
  } catch (error) {
    throw new InputError(
      "usage",
      `Cannot serve on port ${port}: ${(error as Error).message}. Choose another with --port.`,
    );
  }
  return { server, address: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}` };
}
