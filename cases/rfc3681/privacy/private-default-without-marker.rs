//@ spec: rfc3681
//@ check-fail
// A literal with no `..` cannot omit a private field, even one that has a default.
mod garden { pub struct Shed { pub tools: u8, key: u8 = 1 } }

fn main() {
    let _ = garden::Shed { tools: 2 }; //~ ERROR stable.literal.hidden-field
}
