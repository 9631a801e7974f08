//@ spec: rfc3681
//@ run-pass
// A default that is a reference to a reference coerces to a plain reference.
struct Label { text: &'static str = &"two" }

fn main() {
    println!("{}", Label { .. }.text);
}
