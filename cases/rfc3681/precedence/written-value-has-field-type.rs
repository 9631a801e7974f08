//@ spec: rfc3681
//@ check-fail
// A written value is checked against the field's type, not ignored in favour of the default.
struct Radio { volume: u8 = 5 }

fn main() {
    let _ = Radio { volume: "loud", .. }; //~ ERROR E0308
}
