"""Pictures of paths, signed permutations and snakes, written as SVG or TikZ."""
