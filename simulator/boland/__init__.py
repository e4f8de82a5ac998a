"""Boland monitors."""
