//@ spec: rfc3681
//@ check-fail
// A struct does not implement `Default` just because every field has a default.
struct Editor { tabs: u8 = 4 }

fn main() {
    let _: Editor = Default::default(); //~ ERROR stable.type.bounds
}
