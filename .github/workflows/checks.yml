# Runs on every pull request, and on main before pages.yml publishes.
name: Checks

on:
  pull_request:
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          # test:install clones this checkout.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          # The oldest that is supported.
          node-version: '20.19'
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:slow
      - run: npm run test:install

  unit-and-command-line:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm run test:unit
      - run: npm run build
      - run: npx playwright test -c e2e cli.spec.js
