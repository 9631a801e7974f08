//@ spec: stable
//@ check-fail
// A written value has its field's type.
struct Jar { size: u8 }

fn main() {
    let _ = Jar { size: 'L' }; //~ ERROR stable.type.agreement
}
