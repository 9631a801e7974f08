//@ spec: stable
//@ check-fail
// A `match` covers every value of every field.
struct Jar { full: bool }
fn check(jar: Jar) {
    match jar { Jar { full: true } => {} } //~ ERROR stable.pattern.exhaustive
}

fn main() {}
