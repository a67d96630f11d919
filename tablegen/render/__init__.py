"""One table model, and one module for each format that shows it."""
