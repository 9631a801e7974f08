//@ spec: rfc1806
//@ run-pass
//@ rule: rfc1806.default.evaluated
// A literal that omits fields may be a constant, because their defaults are constants.
struct Order { portions: u8 = 1, table: u8 }
const WINDOW: Order = Order { table: 4 };

fn main() {
    println!("{} {}", WINDOW.portions, WINDOW.table);
}
