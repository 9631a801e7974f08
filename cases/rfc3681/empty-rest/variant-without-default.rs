//@ spec: rfc3681
//@ check-fail
// The ban looks at the variant, not at its enum.
enum Door { Locked { code: u16 }, Ajar { degrees: u8 = 10 } }

fn main() {
    let _ = Door::Locked { code: 1, .. }; //~ ERROR rfc3681.rest.no-defaults
}
