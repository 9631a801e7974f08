//@ spec: rfc1806
//@ check-fail
// Nor read it afterwards.
mod cafe { pub struct Bill { service: u16 = 12 } }

fn main() {
    let _service = cafe::Bill {}.service; //~ ERROR stable.field.privacy
}
