import { InputError } from "../lib/errors.ts";
import { settings } from "./settings.ts";

/** Where readers find the site: MARBLES_SITE_URL, or else this machine. */
export function siteUrl(port: number | string): URL {
  const address = settings.siteUrl ?? `http://localhost:${port}`;
  if (/^https?:\/\//i.test(address) && URL.canParse(address)) return new URL(address);
  throw new InputError(
    `The site’s address must be like https://marbles.example.com, not ${address}. Check MARBLES_SITE_URL.`,
  );
}
