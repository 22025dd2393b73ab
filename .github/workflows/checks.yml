name: Checks

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    # .ci/run takes Chromium and LibreOffice from Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 30
    env:
      # The published test data may not be passed on, so the cases that need it are skipped here.
      WITHOUT_SHARED_DATA: "true"
    steps:
      - uses: actions/checkout@v4
      - run: .ci/run
