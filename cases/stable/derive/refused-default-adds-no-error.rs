//@ spec: stable
//@ check-fail
// The default is refused, and the derive does not go on to demand `Default` of its field.
struct Wick;
#[derive(Default)]
struct Candle { wick: Wick = Wick } //~ ERROR stable.field.no-default
fn main() {}
