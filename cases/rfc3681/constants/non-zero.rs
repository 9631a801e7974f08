//@ spec: rfc3681
//@ rule: rfc3681.default.const
//@ run-pass
// A default may unwrap a `NonZero`, because that is a constant expression.
use std::num::NonZero;
struct Pool {
    workers: NonZero<u8> = NonZero::new(4).unwrap(),
}
fn main() {
    println!("{}", Pool { .. }.workers);
}
