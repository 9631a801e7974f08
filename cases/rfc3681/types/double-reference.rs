//@ spec: rfc3681
//@ run-pass
// Extra references are taken off.
struct Label { text: &'static str = &"two" }

fn main() {
    println!("{}", Label { .. }.text);
}
