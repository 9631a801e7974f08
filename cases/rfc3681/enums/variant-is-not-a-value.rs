//@ spec: rfc3681
//@ check-fail
// A variant whose fields all have defaults does not become a unit variant.
enum Move { Walk { speed: u8 = 5 } }

fn main() {
    let _ = Move::Walk; //~ ERROR E0533
}
