//@ run-pass
#![feature(default_field_values)]

struct Lamp { watts: u8 }

fn main() { assert_eq!(Lamp { watts: 1, .. }.watts, 1); }
