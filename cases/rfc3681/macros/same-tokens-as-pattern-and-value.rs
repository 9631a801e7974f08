//@ spec: rfc3681
//@ run-pass
// The same tokens from a macro ignore a field as a pattern, and fill it as an expression.
struct Text { size: u8 = 12 }
macro_rules! any_text { () => { Text { .. } }; }

fn main() {
    println!("{} {}", matches!(Text { size: 1 }, any_text!()), any_text!().size);
}
