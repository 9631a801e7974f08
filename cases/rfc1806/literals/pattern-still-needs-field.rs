//@ spec: rfc1806
//@ check-fail
// A pattern with no `..` must still mention a field that has a default.
struct Order { portions: u8 = 1, table: u8 }

fn main() {
    let Order { table } = Order { table: 4 }; //~ ERROR E0027
}
