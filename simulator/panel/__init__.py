"""BenQ flat panels."""
