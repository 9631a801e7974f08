//@ spec: rfc3681+future-tuple-defaults
//@ check-fail
// In the parentheses of a constructor, `..` is still a range and takes no default.
struct Size(u8 = 9);
fn main() {
    let _ = Size(..); //~ ERROR stable.type.agreement
}
