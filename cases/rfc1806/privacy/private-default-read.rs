//@ spec: rfc1806
//@ check-fail
// A private field that took its default still cannot be read from outside its module.
mod cafe { pub struct Bill { service: u16 = 12 } }

fn main() {
    let _service = cafe::Bill {}.service; //~ ERROR stable.field.privacy
}
