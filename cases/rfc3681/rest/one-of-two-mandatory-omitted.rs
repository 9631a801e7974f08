//@ spec: rfc3681
//@ check-fail
// Writing some mandatory fields is not enough.
struct Parcel { grams: u32, zone: u8, express: bool = false }

fn main() {
    let _ = Parcel { grams: 90, .. }; //~ ERROR rfc3681.rest.needs-default
}
