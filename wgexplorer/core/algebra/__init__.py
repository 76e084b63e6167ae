"""Section 3: the Hecke algebra, its three bases, and its action on a W-graph."""
