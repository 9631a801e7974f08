//@ spec: rfc1806
//@ run-pass
// A value that a literal writes wins over the field's default.
struct Order { portions: u8 = 1, hot: bool = true }

fn main() {
    let order = Order { portions: 6 };
    println!("{} {}", order.portions, order.hot);
}
