"""Users' files: reading them, computing their rows, and fitting laws to them."""
