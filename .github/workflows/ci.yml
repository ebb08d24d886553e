name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # Debian, whose packages .ci/run installs.
    container: debian:bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          path: slotwise
      - name: Check out the official frab schemas
        uses: actions/checkout@v4
        with:
          repository: voc/schedule
          path: schemas
      - name: Run every check
        run: |
          mkdir -p data/frab
          cp schemas/validator/xsd/schedule.xml.xsd data/frab/schedule.xsd
          cp schemas/validator/json/schema.json data/frab/schedule.schema.json
          slotwise/.ci/run -Dslotwise.data="$PWD/data"
      - uses: actions/upload-artifact@v4
        with:
          name: zips
          path: slotwise/cli/target/slotwise-*.zip
          compression-level: 0
          retention-days: 7

  launchers:
    needs: verify
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, platform: windows-x64, launcher: slotwise.cmd }
          - { os: macos-latest, platform: macos-arm64, launcher: slotwise }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
      - uses: actions/download-artifact@v4
        with:
          name: zips
      - name: Unpack in a path with spaces
        run: unzip -q slotwise-*-${{ matrix.platform }}.zip -d unpacked && mv unpacked/* 'My Tools'
      # PowerShell starts both launchers as a user's shell does.
      - name: Solve with each piece of native code
        shell: pwsh
        run: |
          $PSNativeCommandUseErrorActionPreference = $true
          $slotwise = './My Tools/bin/${{ matrix.launcher }}'
          & $slotwise solve 'My Tools/examples/devday' --out program.html
          & $slotwise init starter
          & $slotwise solve starter --method ilp
          $result = & $slotwise solve 'My Tools/examples/greencity' --for everyone --time 20 2>&1
          $result
          if ($result -match 'words alone') { throw 'The language model did not load.' }

  container:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - run: docker build --tag slotwise .
      - run: docker run --detach --publish 127.0.0.1:8080:8080 slotwise
      - run: curl --fail --location --retry 20 --retry-all-errors --retry-delay 1 http://localhost:8080/
