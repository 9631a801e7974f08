//@ spec: rfc3681
//@ run-pass
// A default reaches a sibling's default through a literal that does not take it itself.
struct Frame { width: u16 = 4, height: u16 = Frame { height: 0, .. }.width * 2 }

fn main() {
    println!("{}", Frame { .. }.height);
}
