# Refreshes the data and publishes the site to GitHub Pages. It is off until the repository variable MARBLES_PUBLISH
# is "true": see docs/export.md.
name: Publish

on:
  schedule:
    # Sunday evening, after the polls, and early Wednesday, after the committee. Times are UTC.
    - cron: "17 22 * 8-12,1 0"
    - cron: "17 4 * 8-12,1 3"
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    if: vars.MARBLES_PUBLISH == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 30
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - id: pages
        uses: actions/configure-pages@v5
      # Without a cached database, the refresh loads every season.
      - uses: actions/cache@v4
        with:
          path: data
          key: marbles-data-${{ github.run_id }}
          restore-keys: marbles-data-
      - run: npm run -s marbles -- refresh
        env:
          CFBD_API_KEY: ${{ secrets.CFBD_API_KEY }}
      - run: npm run -s marbles -- export --base-path "$BASE_PATH" --out site
        env:
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
          MARBLES_SITE_URL: ${{ steps.pages.outputs.origin }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site
      - id: deployment
        uses: actions/deploy-pages@v4
