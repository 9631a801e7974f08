"""Turns the documentation of the real standard library into Rust declarations."""
