"""Signed permutations, snakes and weighted paths, with their statistics and maps. No I/O."""
