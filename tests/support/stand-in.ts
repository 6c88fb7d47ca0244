import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { onTestFinished } from "vitest";

export const API_KEY = "a-secret-key";

/** Serves on loopback until the running test ends. Setting `fault` puts another handler in charge. */
export async function standIn(handler) {
  const stand = { url: "", requests: [], statuses: [], fault: null };
  const server = createServer((request, response) => {
    stand.requests.push(request);
    response.on("finish", () => stand.statuses.push(response.statusCode));
    (stand.fault ?? handler)(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  stand.url = `http://127.0.0.1:${server.address().port}`;
  return stand;
}

/** An address on loopback where nothing listens any more. */
export async function closedPort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  await new Promise((resolve) => server.close(resolve));
  return url;
}

export function answer(status, body = "", headers = {}) {
  return (_, response) => response.writeHead(status, headers).end(body);
}

export function cutConnection(_, response) {
  response.writeHead(200, { "content-length": 1000 }).write("[{", () => response.destroy());
}

/** A feed folder over HTTP, with ETags. */
export function feedServer(folder) {
  return standIn((request, response) => {
    const file = path.join(folder, request.url);
    if (!existsSync(file)) return response.writeHead(404).end();
    const body = readFileSync(file);
    const etag = `"${createHash("sha1").update(body).digest("hex")}"`;
    if (request.headers["if-none-match"] === etag) return response.writeHead(304).end();
    response.writeHead(200, { etag }).end(body);
  });
}

/** The CFBD API. `listOf(route, year)` gives the answer; without one it is an empty list. */
export function apiServer(listOf, headers = {}) {
  return standIn((request, response) => {
    if (request.headers.authorization !== `Bearer ${API_KEY}`) return response.writeHead(401).end();
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const list = listOf(pathname.slice(1), Number(searchParams.get("year")));
    response.writeHead(200, { "content-type": "application/json", ...headers }).end(JSON.stringify(list ?? []));
  });
}
