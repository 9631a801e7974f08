//@ spec: stable
//@ check-fail
// When a field's default is refused, the derive does not also demand `Default` of that field.
struct Wick;
#[derive(Default)]
struct Candle { wick: Wick = Wick } //~ ERROR stable.field.no-default
fn main() {}
