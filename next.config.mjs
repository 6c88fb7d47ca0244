import { fileURLToPath } from "node:url";

/** @type {import("next").NextConfig} */
export default {
  // server/ compresses, tags and caches what Next renders.
  compress: false,
  generateEtags: false,
  poweredByHeader: false,
  // Font preloads go in the page, where a static host keeps them too.
  reactMaxHeadersLength: 0,
  // One cached page serves every reader, so its metadata must be in the head.
  htmlLimitedBots: /.*/,
  // `npm run typecheck` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  turbopack: { root: fileURLToPath(new URL(".", import.meta.url)) },
  devIndicators: false,
  agentRules: false,
  experimental: { agentUpgrade: false },
};
