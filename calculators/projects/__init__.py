"""Saved calculations: what is kept of them, how they compare with today, and how they travel."""
