# Builds and publishes the site. Before the first run, open Settings > Pages and set Source to "GitHub Actions".
name: Pages

on:
  push:
    branches: [main, master]
  pull_request:
  # nightly.yml calls this workflow. Do not add a schedule here: after 60 days without a commit, GitHub turns off every
  # workflow that has a schedule.
  workflow_call:
  workflow_dispatch:
    inputs:
      accept_loss:
        description: Publish even though many works are gone
        type: boolean
        default: false

permissions: {}

concurrency: pages${{ github.event.number }}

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
          fetch-depth: 0
      - name: Check the pull request, without secrets
        if: github.event_name == 'pull_request'
        uses: ./
      - name: Build the site
        if: github.event_name != 'pull_request'
        uses: ./
        with:
          accept_loss: ${{ inputs.accept_loss }}
        # These secrets are optional. Set them under Settings > Secrets and variables > Actions.
        env:
          BIBSITE_CONTACT: ${{ secrets.BIBSITE_CONTACT }}
          OPENALEX_API_KEY: ${{ secrets.OPENALEX_API_KEY }}

  publish:
    if: github.event_name != 'pull_request'
    needs: build
    uses: ./.github/workflows/publish.yml
    permissions:
      contents: write
      pages: write
      id-token: write
