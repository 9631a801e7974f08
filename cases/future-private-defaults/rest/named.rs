//@ spec: rfc3681+future-private-defaults
//@ check-fail
// A private field with a default still cannot be written from outside its module.
mod mint { #[derive(Debug)] pub struct Token { pub owner: u8 = 0, serial: u8 = 7 } }
fn main() {
    let _ = mint::Token { serial: 1, .. }; //~ ERROR stable.literal.field-privacy
}
