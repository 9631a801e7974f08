//@ spec: rfc3681
//@ run-pass
// In parentheses a literal with `..` may stand in a condition.
#[derive(PartialEq)]
struct Mode { fast: bool = true }

fn main() {
    if (Mode { .. }) == (Mode { fast: true }) {
        println!("same");
    }
}
