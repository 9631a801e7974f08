//@ aux-crate: ink=ink.rs
//@ run-fail
//@ failure-status: 9
fn main() { std::process::exit(ink::Ink { .. }.ml) }
