"""Mark a class's answers, and write the gradebook, the feedback and the report."""
