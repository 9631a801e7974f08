//@ spec: rfc3681+future-underscore
//@ check-fail
// `_` cannot be the argument of a function, because a function has no defaults.
fn pair(_: u8, _: bool) {}
fn main() {
    pair(_, true); //~ ERROR stable.syntax.grammar
}
