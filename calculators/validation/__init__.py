"""Published results beside ours, recomputed by the running program."""
