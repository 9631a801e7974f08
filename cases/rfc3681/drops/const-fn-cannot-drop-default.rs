//@ spec: rfc3681
//@ check-fail
// A `const fn` may build the value, but not let it go.
struct Draft { text: String = String::new(), pages: u8 = 1 }
const fn pages() -> u8 { Draft { .. }.pages } //~ ERROR stable.const.expression

fn main() {}
