//@ spec: rfc3681
//@ check-fail
// `..` has nothing to put in a field with no default.
struct Parcel { address: String, express: bool = false }

fn main() {
    let _ = Parcel { .. }; //~ ERROR rfc3681.rest.needs-default
}
