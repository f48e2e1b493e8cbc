"""Take students' answers out of notebooks and tables, and find whose they are."""
