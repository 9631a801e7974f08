//@ spec: rfc1806
//@ run-pass
// A written value comes first.
struct Order { portions: u8 = 1, hot: bool = true }

fn main() {
    let order = Order { portions: 6 };
    println!("{} {}", order.portions, order.hot);
}
