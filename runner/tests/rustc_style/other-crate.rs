//@ aux-build:light-bulb.rs
//@ compile-flags: --extern bulb
//@ edition: 2021
//@ run-pass
//@ exec-env:RUST_BACKTRACE=0
#![feature(default_field_values)]
#![crate_name = "shop"]

fn main() { assert_eq!(bulb::Bulb { .. }.watts, 40); }
