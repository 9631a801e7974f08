//@ spec: rfc3681
//@ check-fail
// Defaults on every field do not implement the trait.
struct Editor { tabs: u8 = 4 }

fn main() {
    let _: Editor = Default::default(); //~ ERROR stable.type.bounds
}
