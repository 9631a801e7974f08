//@ spec: stable
//@ check-fail
// Shorthand needs a variable of the field's name.
struct Jar { size: u8 }

fn main() {
    let _ = Jar { size }; //~ ERROR stable.name.resolution
}
