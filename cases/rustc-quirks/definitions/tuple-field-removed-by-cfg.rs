//@ spec: rfc3681+rustc-quirks
//@ check-pass
// Removing just the field is enough to hide its default.
struct Scale(u8, #[cfg(any())] u8 = 10);

fn main() {}
