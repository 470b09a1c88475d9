"""Search by name and by terms. static/js/search/ mirrors `query` and `matching` in the browser."""
