# pages.yml calls this workflow after bibsite's action has built the site. It deploys the site and saves the snapshot,
# which is bibsite's record of the published works and addresses.
name: Publish

on:
  workflow_call:

jobs:
  deploy:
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

  # This is the only job that may write to the repository. It runs only git, and starts after the site is live.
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
            echo '::warning::The site is published, but its snapshot was refused. Under Settings > Rules, allow workflows to push to the branch bibsite-snapshot.'
