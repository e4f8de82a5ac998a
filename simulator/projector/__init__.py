"""BenQ projectors."""
