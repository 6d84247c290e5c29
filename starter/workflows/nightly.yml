# Rebuilds the site each night, to fetch new works from ORCID, citation counts and sources given by URL.
# After 60 days without a commit, GitHub turns this workflow off. Your own changes are still published.
# To turn this workflow on again, choose Actions > Nightly > Enable workflow.
name: Nightly

on:
  schedule:
    # 03:23 UTC. GitHub often delays or skips runs that start at a full hour.
    - cron: "23 3 * * *"

permissions: {}

jobs:
  pages:
    uses: ./.github/workflows/pages.yml
    secrets: inherit
    permissions:
      contents: write
      pages: write
      id-token: write
