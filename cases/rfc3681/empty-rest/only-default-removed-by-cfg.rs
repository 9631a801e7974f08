//@ spec: rfc3681
//@ check-fail
// The fields that count are those left after `cfg`.
struct Hollow {
    #[cfg(any())]
    depth: u8 = 1,
}

fn main() {
    let _ = Hollow { .. }; //~ ERROR rfc3681.rest.no-fields
}
