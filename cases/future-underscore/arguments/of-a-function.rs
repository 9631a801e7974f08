//@ spec: rfc3681+future-underscore
//@ check-fail
// A function has no defaults.
fn pair(_: u8, _: bool) {}
fn main() {
    pair(_, true); //~ ERROR stable.syntax.grammar
}
