//@ spec: rfc1806
//@ check-fail
// A private field cannot be written from outside its module, even if it has a default.
mod cafe { pub struct Bill { pub total: u16, service: u16 = 12 } }

fn main() {
    let _ = cafe::Bill { total: 30, service: 0 }; //~ ERROR stable.literal.field-privacy
}
