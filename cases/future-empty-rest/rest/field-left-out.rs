//@ spec: rfc3681+future-empty-rest
//@ check-fail
// A field with no default must still be written.
struct Step { size: u8 }
fn main() {
    let _ = Step { .. }; //~ ERROR rfc3681.rest.needs-default
}
