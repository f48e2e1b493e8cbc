"""Mark typed numbers, algebra and programs. ``static/`` holds the twins that mark on the page."""
