//@ spec: rfc1806
//@ check-fail
// They may not write it.
mod cafe { pub struct Bill { pub total: u16, service: u16 = 12 } }

fn main() {
    let _ = cafe::Bill { total: 30, service: 0 }; //~ ERROR stable.literal.field-privacy
}
