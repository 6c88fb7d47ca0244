import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { LRUCache } from "lru-cache";
import type { Site } from "../lib/site/site.ts";
import { finishPage } from "./html.ts";
import { NOT_FOUND_PATH, type Rendered, type Renderer } from "./renderer.ts";

const MAX_CACHE_BYTES = 32 * 1024 * 1024;

/** An answer, ready to send. Text is kept gzipped only, since nearly every reader wants it so. */
export interface Page {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
  isGzipped: boolean;
}

/**
 * Renders each path once per state of the data, and keeps the most recently read in memory. Nothing is written to
 * disk, so no page can outlive its database; unknown addresses share one entry, so they cannot crowd out real ones.
 */
export function cachePages(renderer: Renderer): (site: Site, path: string) => Promise<Page> {
  let cachedFor: Site | undefined;
  const cache = new LRUCache<string, Page>({
    maxSize: MAX_CACHE_BYTES,
    sizeCalculation: ({ body }) => body.length + 1024,
  });
  const underWay = new Map<string, Promise<Page>>();

  async function render(site: Site, path: string): Promise<Page> {
    const rendered = await renderer.render(path);
    if (rendered.status === 404 && path !== NOT_FOUND_PATH) return pageAt(site, NOT_FOUND_PATH);
    const page = await prepare(path, rendered);
    if (site === cachedFor && page.status < 500) cache.set(path, page);
    return page;
  }

  async function pageAt(site: Site, path: string): Promise<Page> {
    const known = cache.get(path) ?? underWay.get(path);
    if (known) return known;
    const work = render(site, path);
    underWay.set(path, work);
    return work.finally(() => underWay.get(path) === work && underWay.delete(path));
  }

  return (site, path) => {
    if (site !== cachedFor) {
      cachedFor = site;
      cache.clear();
      underWay.clear();
    }
    return pageAt(site, path);
  };
}

async function prepare(path: string, { status, type, body }: Rendered): Promise<Page> {
  const headers: Record<string, string> = { "Content-Type": type, Vary: "Accept-Encoding" };
  headers["Cache-Control"] = path.startsWith("/_next/") ? "public, max-age=31536000, immutable" : "public, no-cache";
  if (/\.(json|csv|xml|png)$/.test(path)) headers["Access-Control-Allow-Origin"] = "*";
  let content = body;
  if (type.startsWith("text/html")) {
    const { html, policy } = finishPage(body.toString());
    content = Buffer.from(html);
    headers["Content-Security-Policy"] = `${policy}; frame-ancestors 'none'`;
  }
  headers.ETag = `W/"${createHash("sha1").update(content).digest("base64url")}"`;
  const isGzipped = /text|json|xml|javascript/.test(type);
  return { status, headers, isGzipped, body: isGzipped ? await promisify(gzip)(content) : content };
}
