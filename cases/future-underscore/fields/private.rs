//@ spec: rfc3681+future-private-defaults+future-underscore
//@ check-fail
// `_` names its field, so the field must be visible, though `..` could fill it.
mod mint { pub struct Token { serial: u8 = 7 } }
fn main() {
    let _ = mint::Token { serial: _ }; //~ ERROR stable.literal.field-privacy
}
