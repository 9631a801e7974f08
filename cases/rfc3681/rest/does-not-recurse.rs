//@ spec: rfc3681
//@ check-fail
// A field whose own type is all defaults still has no default.
struct Stamp { pence: u8 = 85 }
struct Letter { stamp: Stamp, sealed: bool = true }

fn main() {
    let _ = Letter { .. }; //~ ERROR rfc3681.rest.needs-default
}
