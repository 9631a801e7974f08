//@ spec: stable
//@ check-fail
// A field cannot be assigned unless its variable is `mut`.
struct Jar { size: u8 }

fn main() {
    let jar = Jar { size: 1 };
    jar.size = 2; //~ ERROR stable.mutability.place
}
