//@ spec: rfc3681
//@ run-pass
// A literal with `..` may name its struct through a type alias.
struct Timer { minutes: u8 = 25 }
type Tomato = Timer;

fn main() {
    println!("{}", Tomato { .. }.minutes);
}
