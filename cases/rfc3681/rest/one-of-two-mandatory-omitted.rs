//@ spec: rfc3681
//@ check-fail
// A literal with `..` must write every field that has no default, not just some of them.
struct Parcel { grams: u32, zone: u8, express: bool = false }

fn main() {
    let _ = Parcel { grams: 90, .. }; //~ ERROR rfc3681.rest.needs-default
}
