import { createHash } from "node:crypto";

/** A page asks for React in the browser by putting this attribute on the component that needs it. */
const WANTS_REACT = /<div [^>]*\bdata-hydrate=/;

/** Next's inline scripts, which only queue text. Any other inline script gets no hash, and so cannot run. */
const NEXT_DATA_SCRIPT =
  /<script>((?:\(self\.__next_f=self\.__next_f\|\|\[\]\)|self\.__next_f)\.push\(\[\d(?:,"[^"\\]*(?:\\.[^"\\]*)*")?\]\))<\/script>/g;

/** Names the chunks to start from. It must run where it stands. */
const NEXT_BOOT_SCRIPT = /<script id="_R_">([^<]*)<\/script>/;

const NEXT_CHUNK = /<script src="[^"]*\/_next\/[^>]*><\/script>|<link rel="preload" as="script"[^>]*>/g;

/**
 * Readies what Next rendered for its readers, with a content security policy to match.
 *
 * Most pages have nothing for React to do, so they lose its scripts and the second copy of the page that it would
 * hydrate from: on a phone those cost seconds. A cached page cannot carry a nonce, so the others name their scripts by
 * hash, joined into one first because a hash for each would overflow the header limits of common proxies.
 */
export function finishPage(rendered: string): { html: string; policy: string } {
  const bare = rendered.replace(NEXT_DATA_SCRIPT, "");
  if (!WANTS_REACT.test(bare))
    return { html: bare.replace(NEXT_BOOT_SCRIPT, "").replace(NEXT_CHUNK, ""), policy: policyFor([]) };
  const data = Array.from(rendered.matchAll(NEXT_DATA_SCRIPT), ([, script]) => script).join(";");
  return {
    html: bare.replace("</body>", () => `<script>${data}</script></body>`),
    policy: policyFor([data, NEXT_BOOT_SCRIPT.exec(bare)?.[1] ?? ""]),
  };
}

function policyFor(scripts: readonly string[]): string {
  const hashes = scripts.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  return [
    "default-src 'self'",
    ["script-src 'self'", ...hashes].join(" "),
    // School colours and chart positions are style attributes.
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");
}
