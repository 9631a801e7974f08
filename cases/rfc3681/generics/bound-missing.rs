//@ spec: rfc3681
//@ check-fail
// A default is checked once for all generic arguments, so it cannot use a bound that is missing.
trait Zero { const ZERO: Self; }
struct Sum<T> { total: T = <T as Zero>::ZERO } //~ ERROR E0277

fn main() {}
