//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.rest.patterns
// `..` in a pattern matches any value, not only the default.
struct Dial { notch: u8 = 0, lit: bool = false }

fn main() {
    match (Dial { notch: 9, lit: true }) {
        Dial { lit: true, .. } => println!("matched"),
        Dial { lit: false, .. } => println!("missed"),
    }
}
