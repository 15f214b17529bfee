"""Many cases from one file: a table is read, solved a chunk at a time, and written with its results."""
