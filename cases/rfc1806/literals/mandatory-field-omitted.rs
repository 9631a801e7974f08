//@ spec: rfc1806
//@ check-fail
// A literal may not omit a field that has no default.
struct Order { dish: char, portions: u8 = 1 }

fn main() {
    let _ = Order { portions: 2 }; //~ ERROR rfc1806.literal.needs-default
}
