//@ spec: rfc3681
//@ run-pass
// With every field defaulted, the derive and `..` give the same value.
#[derive(Default, PartialEq)]
struct Editor { tabs: u8 = 4, wrap: bool = true }

fn main() {
    println!("{}", Editor::default() == Editor { .. });
}
