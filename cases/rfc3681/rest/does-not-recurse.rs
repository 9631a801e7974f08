//@ spec: rfc3681
//@ check-fail
// A field has no default just because every field of its own type has one.
struct Stamp { pence: u8 = 85 }
struct Letter { stamp: Stamp, sealed: bool = true }

fn main() {
    let _ = Letter { .. }; //~ ERROR rfc3681.rest.needs-default
}
