"""Signing in, the first administrator, and the optional login for the whole site."""
