//@ spec: rfc3681
//@ check-fail
// A `const fn` may not drop a value whose default has a destructor.
struct Draft { text: String = String::new(), pages: u8 = 1 }
const fn pages() -> u8 { Draft { .. }.pages } //~ ERROR stable.const.expression

fn main() {}
