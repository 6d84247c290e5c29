name: Test

on:
  push:
  pull_request:

permissions:
  contents: read

jobs:
  test:
    # A fork is usually someone's publication site, so the tests are skipped there. They still run for its pull requests
    # to this repository.
    if: ${{ !github.event.repository.fork }}
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest]
        # From the oldest Node.js that bibsite supports to the current LTS release. The Pages workflow uses 24.
        node: [20, 22, 24, lts/*]
        include:
          - { os: windows-latest, node: 22 }
          - { os: windows-latest, node: 24 }
          - { os: macos-latest, node: 24 }
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - if: runner.os == 'Linux'
        run: bash .ci/run
      # These are the commands from the README. Tests that need a missing program, such as LaTeX or Jekyll, are skipped.
      - if: runner.os == 'macOS'
        run: npm ci && npm test
      - if: runner.os == 'Windows'
        shell: cmd
        run: npm ci && npm test
      - name: Install, make a site and build it, in Command Prompt
        if: runner.os == 'Windows'
        shell: cmd
        run: >-
          npm install --global --install-links . &&
          bibsite init ../my-site docs/examples/example.bib &&
          cd ..\my-site &&
          bibsite build
