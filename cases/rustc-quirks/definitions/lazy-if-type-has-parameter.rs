//@ spec: rfc3681+rustc-quirks
//@ check-pass
// It is put off when the field's type mentions a parameter.
struct Reply<T> { body: Option<T> = panic!() }

fn main() {}
