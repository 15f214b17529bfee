"""Hertzsite: a Hertzian contact-stress calculator."""

__version__ = "1.0.0"
