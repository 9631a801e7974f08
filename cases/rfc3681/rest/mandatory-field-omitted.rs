//@ spec: rfc3681
//@ check-fail
//@ rule: rfc3681.rest.needs-default
// `..` cannot fill a field that has no default.
struct Parcel { address: String, express: bool = false }

fn main() {
    let _ = Parcel { .. }; //~ ERROR rfc3681.rest.needs-default
}
