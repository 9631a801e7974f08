//@ spec: rfc1806
//@ run-pass
// Omitted fields are constants, so the literal can be one.
struct Order { portions: u8 = 1, table: u8 }
const WINDOW: Order = Order { table: 4 };

fn main() {
    println!("{} {}", WINDOW.portions, WINDOW.table);
}
