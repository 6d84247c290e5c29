name: Test

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    # A fork is someone's publication site, which these tests say nothing about. A pull request runs them here.
    if: ${{ !github.event.repository.fork }}
    runs-on: ubuntu-latest
    strategy:
      matrix:
        # The oldest that bibsite supports, the one in the Pages workflow, and the current LTS.
        node: [20, 24, lts/*]
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run
