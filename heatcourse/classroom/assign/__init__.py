"""Set an assignment: each student's own problems, or a source notebook for nbgrader."""
