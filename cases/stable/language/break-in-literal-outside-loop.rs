//@ spec: stable
//@ check-fail
// A literal's braces are no block to break out of.
struct Jar { size: u8 }

fn main() {
    let _ = Jar { size: break }; //~ ERROR stable.control.target
}
