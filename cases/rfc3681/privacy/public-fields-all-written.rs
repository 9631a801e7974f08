//@ spec: rfc3681
//@ check-fail
// `..` cannot fill a private field, even if the literal writes every visible field.
mod garden { pub struct Shed { pub tools: u8, key: u8 = 1 } }

fn main() {
    let _ = garden::Shed { tools: 2, .. }; //~ ERROR rfc3681.rest.privacy
}
