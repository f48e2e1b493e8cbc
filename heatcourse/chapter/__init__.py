"""What a chapter calls as ``hc.*``: checks, equations, figures, tables, explorers and exercises."""
