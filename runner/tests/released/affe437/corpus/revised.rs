//@ revisions: old new
//@[old] spec: stable
//@[new] run-pass
//@[new] rule: rfc3681.rest.privacy
//@ edition: 2024
//@ compile-flags: --cfg extra -A unused
//@ run-rustfix
struct Pen { width: u8 = 3 } //[old]~ ERROR
fn main() { #[cfg(new)] println!("{}", Pen { .. }.width); }
