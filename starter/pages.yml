# Publishes the site. Once, by hand: under Settings > Pages, set Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main, master]
  schedule:
    # Nightly, for ORCID, citation counts and sources given by URL. Runs on the hour are often late or dropped.
    - cron: "23 3 * * *"
  workflow_dispatch:

permissions: {}

concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - id: pages
        uses: actions/configure-pages@v6
      # Keeps what servers and services answered, so that a run asks little and outlasts their bad nights.
      - uses: actions/cache@v5
        with:
          path: .cache
          key: bibsite-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: bibsite-
      - name: Install
        run: if [ -f package-lock.json ]; then npm ci; else npm install; fi
      - name: Build
        run: npx --no bibsite build --out _site --url "$SITE_URL" --cache-dir .cache
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
          BIBSITE_ANNOTATIONS: github
          # Optional. Set them under Settings > Secrets and variables > Actions.
          BIBSITE_CONTACT: ${{ secrets.BIBSITE_CONTACT }}
          OPENALEX_API_KEY: ${{ secrets.OPENALEX_API_KEY }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: _site

  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
