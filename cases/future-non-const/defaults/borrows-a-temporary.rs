//@ spec: rfc3681+future-non-const
//@ unspecified
// The sketch does not say how long the string lives.
struct Note { text: &'static String = &String::from("a") }
fn main() {}
