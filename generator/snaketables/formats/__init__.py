"""Writing rows as CSV, JSON, b-files, LaTeX, Markdown and programs, and reading numbers back."""
