import { createHash } from "node:crypto";

export const SECURITY_HEADERS = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Referrer-Policy": "strict-origin-when-cross-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
  "Cross-Origin-Opener-Policy": "same-origin",
};

/** Next's inline scripts, which only queue text. Any other inline script gets no hash, and so cannot run. */
const NEXT_DATA_SCRIPT =
  /<script>((?:\(self\.__next_f=self\.__next_f\|\|\[\]\)|self\.__next_f)\.push\(\[\d(?:,"[^"\\]*(?:\\.[^"\\]*)*")?\]\))<\/script>/g;

/** Names the chunks to start from. It must run where it stands. */
const NEXT_BOOT_SCRIPT = /<script id="_R_">([^<]*)<\/script>/;

/**
 * A cached page cannot carry a nonce, so its policy names its scripts by hash. Next's many data scripts are joined
 * into one first: a hash for each would overflow the header limits of common proxies.
 */
export function securePage(page: string): { html: string; policy: string } {
  const scripts: string[] = [];
  const bare = page.replace(NEXT_DATA_SCRIPT, (_, script: string) => {
    scripts.push(script);
    return "";
  });
  const script = scripts.join(";");
  const allowed = [script, NEXT_BOOT_SCRIPT.exec(bare)?.[1] ?? ""].filter(Boolean);
  const hashes = allowed.map((text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`);
  const policy = [
    "default-src 'self'",
    `script-src 'self' ${hashes.join(" ")}`,
    // School colours and chart positions are style attributes.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");
  return { html: bare.replace("</body>", () => `<script>${script}</script></body>`), policy };
}
