//@ spec: rfc3681
//@ run-pass
// The ban on a useless `..` is for literals: an assignee is none.
struct Span { from: u8, to: u8 }

fn main() {
    let to;
    Span { to, .. } = Span { from: 1, to: 6 };
    println!("{to}");
}
