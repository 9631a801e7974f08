//@ spec: rfc3681
//@ check-fail
// A literal may not end in `..` if `cfg` removes the only field that has a default.
struct Hollow {
    #[cfg(any())]
    depth: u8 = 1,
}

fn main() {
    let _ = Hollow { .. }; //~ ERROR rfc3681.rest.no-fields
}
