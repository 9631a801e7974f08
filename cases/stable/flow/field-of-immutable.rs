//@ spec: stable
//@ check-fail
// A field is as mutable as its variable.
struct Jar { size: u8 }

fn main() {
    let jar = Jar { size: 1 };
    jar.size = 2; //~ ERROR stable.mutability.place
}
