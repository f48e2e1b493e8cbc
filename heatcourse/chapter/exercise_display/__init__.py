"""One exercise of the bank, shown on the page, in a notebook or in print."""
