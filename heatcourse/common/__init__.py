"""What every layer uses: errors, text, the medium, the book's contents and its colours."""
