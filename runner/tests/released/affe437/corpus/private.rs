//@ spec: rfc3681
//@ check-fail
mod desk { pub struct Pen { width: u8 = 3 } }
fn main() {
    let _ = desk::Pen { .. }; //~ ERROR rfc3681.rest.privacy
}
