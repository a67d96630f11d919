"""Independent models, written from the papers. They import nothing from tablegen."""
