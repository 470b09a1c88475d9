"""Own tables: the three sources of rows, and running a tables file."""
