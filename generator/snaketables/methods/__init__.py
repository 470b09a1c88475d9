"""Ways to compute rows: recurrences, continued fractions, series and enumeration. No I/O."""
