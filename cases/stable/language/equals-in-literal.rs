//@ spec: stable
//@ check-fail
// A literal's fields are written with a colon.
struct Jar { size: u8 }

fn main() {
    let _ = Jar { size = 1 }; //~ ERROR stable.syntax.grammar
}
