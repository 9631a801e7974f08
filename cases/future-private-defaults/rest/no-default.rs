//@ spec: rfc3681+future-private-defaults
//@ check-fail
// One private field with no default keeps other modules from building the type.
mod mint { pub struct Token { pub owner: u8 = 0, seal: () } }
fn main() {
    let _ = mint::Token { .. }; //~ ERROR rfc3681.rest.needs-default
}
