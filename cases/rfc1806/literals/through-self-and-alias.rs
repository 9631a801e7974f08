//@ spec: rfc1806
//@ run-pass
// A literal that omits fields may name its struct through `Self` or an alias.
struct Order { portions: u8 = 1 }
type Usual = Order;
impl Order { fn new() -> Self { Self {} } }

fn main() {
    println!("{}", Order::new().portions + Usual {}.portions);
}
