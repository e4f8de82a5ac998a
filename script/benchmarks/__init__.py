"""Measure the performance targets in a real Home Assistant. docs/performance.md has the method."""
