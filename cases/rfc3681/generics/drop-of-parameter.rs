//@ spec: rfc3681
//@ check-fail
// A value of a parameter's type may have a destructor, so a default cannot drop one.
trait Zero { const ZERO: Self; }
struct Sum<T: Zero> { total: Option<T>, n: u8 = (T::ZERO, 1).1 } //~ ERROR rfc3681.default.const

fn main() {}
