"""What assigning and grading share: the exercises chosen, their keys and the stored assignment."""
