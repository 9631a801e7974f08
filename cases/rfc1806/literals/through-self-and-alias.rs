//@ spec: rfc1806
//@ run-pass
// Any path to the struct will do.
struct Order { portions: u8 = 1 }
type Usual = Order;
impl Order { fn new() -> Self { Self {} } }

fn main() {
    println!("{}", Order::new().portions + Usual {}.portions);
}
