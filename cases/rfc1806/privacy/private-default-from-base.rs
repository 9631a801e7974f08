//@ spec: rfc1806
//@ check-fail
// Nor take it from a base, which would win over the default.
mod cafe { pub struct Bill { pub total: u16, service: u16 = 12 } }

fn main() {
    let first = cafe::Bill { total: 30 };
    let _ = cafe::Bill { total: 5, ..first }; //~ ERROR stable.base.privacy
}
