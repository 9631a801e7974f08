//@ spec: rfc3681
//@ check-fail
//@ rule: rfc3681.rest.privacy
// A default does not make a private field fillable from outside.
mod garden { pub struct Shed { pub tools: u8 = 4, key: u8 = 1 } }

fn main() {
    let _ = garden::Shed { .. }; //~ ERROR rfc3681.rest.privacy
}
