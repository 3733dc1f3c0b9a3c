"""What a header means: which input a column holds, and in which unit."""
