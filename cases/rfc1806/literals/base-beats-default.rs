//@ spec: rfc1806
//@ run-pass
// A literal with a base takes its omitted fields from the base, not from their defaults.
struct Order { portions: u8 = 1, hot: bool = true }

fn main() {
    let order = Order { hot: false, ..Order { portions: 6 } };
    println!("{} {}", order.portions, order.hot);
}
