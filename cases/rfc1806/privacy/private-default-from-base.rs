//@ spec: rfc1806
//@ check-fail
// A base cannot supply a private field outside its module, even if the field has a default.
mod cafe { pub struct Bill { pub total: u16, service: u16 = 12 } }

fn main() {
    let first = cafe::Bill { total: 30 };
    let _ = cafe::Bill { total: 5, ..first }; //~ ERROR stable.base.privacy
}
