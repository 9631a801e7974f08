//@ spec: rfc3681+future-underscore
//@ run-pass
// On the left of `=`, `_` still ignores its field and takes no default.
#[derive(Debug)]
struct Fan { speed: u8 = 2, blades: u8 = 3, on: bool }
fn main() {
    let blades;
    Fan { speed: _, blades, on: _ } = Fan { blades: 7, on: false, .. };
    println!("{blades}");
}
