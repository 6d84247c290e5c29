# Rebuilds the site each night, for ORCID, citation counts and sources given by URL.
# After 60 days without a commit, GitHub turns this workflow off. Your own changes are still published.
# To turn it on again, choose Actions > Nightly > Enable workflow.
name: Nightly

on:
  schedule:
    # Runs on the hour are often late or dropped.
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
