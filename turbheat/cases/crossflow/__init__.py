"""The `crossflow` view."""
