//@ spec: rfc1806
//@ run-pass
// Then the base.
struct Order { portions: u8 = 1, hot: bool = true }

fn main() {
    let order = Order { hot: false, ..Order { portions: 6 } };
    println!("{} {}", order.portions, order.hot);
}
