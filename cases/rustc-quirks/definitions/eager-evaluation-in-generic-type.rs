//@ spec: rfc3681+rustc-quirks
//@ check-fail
// The type's parameters do not stop it, if the field has no use for them.
struct Reply<T> { body: T, status: u16 = panic!() } //~ ERROR rustc-quirks.default.eager

fn main() {}
