"""One figure theme, with English and Spanish labels."""
