//@ spec: rfc3681
//@ check-fail
// Nor left out in silence.
mod garden { pub struct Shed { pub tools: u8, key: u8 = 1 } }

fn main() {
    let _ = garden::Shed { tools: 2 }; //~ ERROR stable.literal.hidden-field
}
