"""Runs methods against each other and claims against their cases, and yields the evidence."""
