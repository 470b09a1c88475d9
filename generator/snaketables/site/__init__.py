"""Pages, figures and downloads, and publishing them as one whole site."""
