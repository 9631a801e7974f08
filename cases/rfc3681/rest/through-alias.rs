//@ spec: rfc3681
//@ run-pass
// An alias names the same type, defaults and all.
struct Timer { minutes: u8 = 25 }
type Tomato = Timer;

fn main() {
    println!("{}", Tomato { .. }.minutes);
}
