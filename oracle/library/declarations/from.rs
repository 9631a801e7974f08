// Written by scripts/census from Rust 1.95.0. Do not edit.
