//@ spec: rfc3681
//@ check-fail
// A literal has one error for all of its private fields.
mod vault { pub struct Safe { code: u8 = 1, tries: u8 = 3 } }
fn main() {
    let _ = vault::Safe {
        code: 2, //~ ERROR stable.literal.field-privacy
        ..
    };
}
