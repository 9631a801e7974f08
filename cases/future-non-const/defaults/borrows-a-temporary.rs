//@ spec: rfc3681+future-non-const
//@ unspecified
// The sketch does not say how long a temporary lives if a default borrows it.
struct Note { text: &'static String = &String::from("a") }
fn main() {}
