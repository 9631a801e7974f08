//@ spec: rfc3681
//@ run-pass
// On the left of `=`, `..` is allowed even if the type has no defaults.
struct Span { from: u8, to: u8 }

fn main() {
    let to;
    Span { to, .. } = Span { from: 1, to: 6 };
    println!("{to}");
}
