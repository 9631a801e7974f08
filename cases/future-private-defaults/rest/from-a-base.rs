//@ spec: rfc3681+future-private-defaults
//@ check-fail
// Nor can it come from a base.
mod mint { #[derive(Debug)] pub struct Token { pub owner: u8 = 0, serial: u8 = 7 } }
fn main() {
    let old = mint::Token { .. };
    let _ = mint::Token { owner: 1, ..old }; //~ ERROR stable.base.privacy
}
