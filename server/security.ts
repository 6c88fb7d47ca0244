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

/**
 * A cached page cannot carry a nonce, so its policy names its script by hash. Next's many inline scripts are joined
 * into one first: a hash for each would overflow the header limits of common proxies.
 */
export function securePage(page: string): { html: string; policy: string } {
  const scripts: string[] = [];
  const bare = page.replace(NEXT_DATA_SCRIPT, (_, script: string) => {
    scripts.push(script);
    return "";
  });
  const script = scripts.join(";");
  const policy = [
    "default-src 'self'",
    `script-src 'self' 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    // School colours and chart positions are style attributes.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");
  return { html: bare.replace("</body>", () => `<script>${script}</script></body>`), policy };
}
