# Publishes the site. Once, by hand: under Settings > Pages, set Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main, master]
  schedule:
    # Nightly, for ORCID, citation counts and sources given by URL. Runs on the hour are often late or dropped.
    - cron: "23 3 * * *"
  workflow_dispatch:
    inputs:
      accept_loss:
        description: Publish even though many works are gone
        type: boolean
        default: false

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
          lfs: true
          # All branches, for the snapshot's.
          fetch-depth: 0
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - id: pages
        uses: actions/configure-pages@v6
      # Keeps what servers and services answered, so that a run asks little.
      - uses: actions/cache@v5
        with:
          path: .cache
          key: bibsite-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: bibsite-
      - name: Recall what the site last published
        run: |
          mkdir -p .snapshot
          if git cat-file -e origin/bibsite-snapshot:snapshot.json 2>/dev/null; then
            git show origin/bibsite-snapshot:snapshot.json > .snapshot/snapshot.json
          fi
      - name: Install
        run: npm ci
      - name: Build
        run: |
          if [ "$ACCEPT_LOSS" = true ]; then set -- --accept-loss; fi
          npm run build -- --out _site --cache-dir .cache --snapshot .snapshot/snapshot.json "$@"
        env:
          ACCEPT_LOSS: ${{ inputs.accept_loss }}
          # A url in the config wins.
          BIBSITE_DEFAULT_URL: ${{ steps.pages.outputs.base_url }}
          BIBSITE_ANNOTATIONS: github
          # Optional. Set them under Settings > Secrets and variables > Actions.
          BIBSITE_CONTACT: ${{ secrets.BIBSITE_CONTACT }}
          OPENALEX_API_KEY: ${{ secrets.OPENALEX_API_KEY }}
      - uses: actions/upload-artifact@v7
        with:
          name: snapshot
          path: .snapshot/snapshot.json
          include-hidden-files: true
          overwrite: true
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

  # The only job that may write to the repository. It runs none of bibsite's code, and the site is live before it starts.
  remember:
    needs: deploy
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: snapshot
          path: .snapshot
      - name: Keep the snapshot on its branch
        run: |
          if git fetch --depth 1 origin refs/heads/bibsite-snapshot; then
            git switch --detach FETCH_HEAD
          else
            git switch --orphan bibsite-snapshot
          fi
          cp .snapshot/snapshot.json snapshot.json
          git add --force snapshot.json
          if git diff --cached --quiet; then exit 0; fi
          git -c user.name='github-actions[bot]' -c user.email='41898282+github-actions[bot]@users.noreply.github.com' \
            commit --message 'Remember what the site published'
          git push origin HEAD:refs/heads/bibsite-snapshot ||
            echo '::warning::The site is published, but its snapshot was refused. Let workflows push to the branch bibsite-snapshot.'
