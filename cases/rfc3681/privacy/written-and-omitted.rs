//@ spec: rfc3681
//@ check-fail
// A literal that writes one private field and fills another with `..` has one error for both.
mod vault { pub struct Safe { code: u8 = 1, tries: u8 = 3 } }
fn main() {
    let _ = vault::Safe {
        code: 2, //~ ERROR stable.literal.field-privacy
        ..
    };
}
