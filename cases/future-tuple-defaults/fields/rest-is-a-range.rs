//@ spec: rfc3681+future-tuple-defaults
//@ check-fail
// In parentheses `..` is still a range.
struct Size(u8 = 9);
fn main() {
    let _ = Size(..); //~ ERROR stable.type.agreement
}
