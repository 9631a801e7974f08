//@ spec: rfc3681+future-private-defaults
//@ run-pass
// `..` may fill a private field with its default from outside the field's module.
mod mint { #[derive(Debug)] pub struct Token { pub owner: u8 = 0, serial: u8 = 7 } }
fn main() { println!("{:?}", mint::Token { owner: 1, .. }); }
