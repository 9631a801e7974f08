//@ spec: rfc3681+future-private-defaults
//@ run-pass
// The default is filled as if at the definition.
mod mint { #[derive(Debug)] pub struct Token { pub owner: u8 = 0, serial: u8 = 7 } }
fn main() { println!("{:?}", mint::Token { owner: 1, .. }); }
