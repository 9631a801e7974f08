//@ spec: rfc1806
//@ check-fail
// A field with no default is still missing.
struct Order { dish: char, portions: u8 = 1 }

fn main() {
    let _ = Order { portions: 2 }; //~ ERROR rfc1806.literal.needs-default
}
