//@ spec: rfc3681+rustc-quirks
//@ check-pass
// rustc puts off evaluating a default if its field's type mentions a parameter.
struct Reply<T> { body: Option<T> = panic!() }

fn main() {}
