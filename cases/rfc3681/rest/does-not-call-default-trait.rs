//@ spec: rfc3681
//@ check-fail
// `..` does not take a field's value from the struct's `Default` impl.
#[derive(Default)]
struct Parcel { grams: u32, express: bool = false }

fn main() {
    let _ = Parcel { .. }; //~ ERROR rfc3681.rest.needs-default
}
