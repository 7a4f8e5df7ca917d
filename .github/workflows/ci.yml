# This workflow has not been run, and neither has the project on Windows or macOS.
# It tests every change. To publish the site, set Settings > Pages > Source to "GitHub Actions",
# then run this workflow by hand with "publish" ticked.
name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      publish:
        description: Publish the site to GitHub Pages
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  test:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.15"]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # the tests take the last release from the history
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
          cache: pip
      - if: runner.os == 'Windows'
        run: choco install make
      - run: make PYTHON=python test test-slow site
      - if: matrix.python == '3.11' && runner.os == 'Linux'
        run: make PYTHON=python test-oldest
      - if: matrix.python == '3.11' && runner.os == 'Linux'
        uses: actions/upload-pages-artifact@v3
        with:
          path: site

  publish:
    if: inputs.publish
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
