# Copy to .github/workflows/ in a project that has vgcs-testbed among its dependencies, and `vgcs init lab` done.
name: Group calls
on: [push, pull_request]

jobs:
  scenarios:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: npm ci
      - run: npx vgcs validate lab
      - run: npx vgcs run lab/scenarios --on virtual --seeds 100 --out vgcs-out/virtual
      - run: npx vgcs run lab/scenarios --out vgcs-out/processes
      - run: npx vgcs explore lab/topology.yaml --runs 500 --out vgcs-out/explore
      # Each run's folder has junit.xml, and index.html with a report for each scenario.
      - uses: actions/upload-artifact@v4
        if: always()
        with: { name: vgcs-out, path: vgcs-out }
