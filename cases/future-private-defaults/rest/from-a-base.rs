//@ spec: rfc3681+future-private-defaults
//@ check-fail
// A private field with a default still cannot come from a base outside its module.
mod mint { #[derive(Debug)] pub struct Token { pub owner: u8 = 0, serial: u8 = 7 } }
fn main() {
    let old = mint::Token { .. };
    let _ = mint::Token { owner: 1, ..old }; //~ ERROR stable.base.privacy
}
