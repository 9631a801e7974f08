//@ spec: rfc3681
//@ check-fail
// The struct's `Default` impl is not a source for `..`.
#[derive(Default)]
struct Parcel { grams: u32, express: bool = false }

fn main() {
    let _ = Parcel { .. }; //~ ERROR rfc3681.rest.needs-default
}
