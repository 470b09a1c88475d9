"""`make bench`: speed and memory, beside the peers. docs/performance.md has the method and figures."""
