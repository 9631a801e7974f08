//@ spec: rfc1806
//@ check-fail
// Patterns do not gain the shorthand.
struct Order { portions: u8 = 1, table: u8 }

fn main() {
    let Order { table } = Order { table: 4 }; //~ ERROR E0027
}
