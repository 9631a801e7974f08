//@ revisions: checked built
//@[checked] check-pass
//@[built] build-fail
#![feature(default_field_values)]

struct Lamp<const N: u8> { watts: u8 = 60 / N } //[built]~ ERROR attempt to divide `60_u8` by zero

fn light<const N: u8>() -> u8 { Lamp::<N> { .. }.watts }

fn main() { light::<0>(); }
