"""A calculation as words, table rows, a sketch or JSON: what pages, reports and files have in common."""
