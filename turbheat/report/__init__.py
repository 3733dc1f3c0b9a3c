"""What a view gives, as data: results, messages, plots, tables, worked steps and drawings."""
