//@ spec: rfc3681+rustc-quirks
//@ check-fail
// rustc evaluates an untaken default of a generic type, if the field uses no parameter.
struct Reply<T> { body: T, status: u16 = panic!() } //~ ERROR rustc-quirks.default.eager

fn main() {}
