"""Turn the book's sources into the site, the PDF and the notebooks."""
