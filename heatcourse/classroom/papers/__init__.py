"""What students receive: notebooks, and pages that need no script, font or host."""
