//@ spec: rfc3681+rustc-quirks
//@ check-pass
// rustc accepts a default on a positional field if `cfg` removes just that field.
struct Scale(u8, #[cfg(any())] u8 = 10);

fn main() {}
