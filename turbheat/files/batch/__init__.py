"""A table whose rows are cases of one view."""
