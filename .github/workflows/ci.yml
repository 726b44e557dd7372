name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm test
      - uses: actions/upload-artifact@v4
        if: failure()
        with: { name: test-results, path: test-results/ }

  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      # Electron's installer asks for Node 22.
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }
      - run: npm ci
      # Without the binary the Electron tests are skipped, so its absence must fail here.
      - run: npx --no install-electron
      - name: Run the counter in Electron, on a virtual display
        if: runner.os == 'Linux'
        # Ubuntu denies Chromium's sandbox its user namespaces unless told otherwise.
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum npm run test:e2e -- --grep @electron
      - name: Run the counter in Electron
        if: runner.os != 'Linux'
        run: npm run test:e2e -- --grep @electron
      - name: Build unsigned installers
        run: npm run dist
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: banco-${{ runner.os }}
          path: dist/Banco-*
          if-no-files-found: error
