import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { range } from "../../lib/collections.ts";
import { startSite } from "../../scripts/run-command.ts";
import { seasonPages } from "../support/pages.ts";
import { referenceDir, referencePath } from "../support/reference.ts";

describe.skipIf(!referenceDir)("a first start on the real feed", () => {
  let site;
  beforeAll(async () => {
    site = await startSite({ MARBLES_FEED_URL: referencePath("feed") });
  });
  afterAll(() => site.stop());

  test("shows its progress, and opens on 2026 Week 11", async () => {
    expect(site.log()).toMatch(/2026[\s\S]*2001/);
    expect(await site.text("/")).toContain("Marble rankings, 2026 Week 11");
  });

  test.each(range(2001, 2026))("renders every kind of page of %i", async (year) => {
    for (const address of [`/${year}`, ...seasonPages(year, { week: 9, team: "navy" })]) {
      const response = await site.get(address);
      expect([address, response.status]).toEqual([address, 200]);
      expect(await response.text(), address).not.toMatch(/\b(NaN|Infinity)\b|[ >]undefined[ <.,]/);
    }
  });
});
