"""Differential testing of the oracle against rustc; `scripts/differential` is its command."""
