//@ spec: rfc3681
//@ run-pass
// A switch may be on by default, although a parser of arguments takes an absent one to be off.
#[derive(Debug)]
struct Lamp { lit: bool = true, dimmed: bool = false }

fn main() {
    println!("{:?}", Lamp { .. });
}
