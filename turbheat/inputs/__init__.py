"""What a view takes: declared inputs, numbers as people type them, and links."""
