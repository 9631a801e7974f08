//@ revisions: old new draft
//@[old] spec: rfc1806
//@[old] check-fail
//@[new] spec: rfc3681
//@[new] run-pass
//@[draft] spec: derive-manual-default
//@[draft] check-fail
// Only RFC 3681 has the marker.
struct Order { dish: char, portions: u8 = 1 }

fn main() {
    let order = Order { dish: 'p', .. };
    //[old]~^ ERROR rfc1806.literal.no-rest
    //[draft]~^^ ERROR derive-manual-default.literal.no-defaults
    println!("{} {}", order.dish, order.portions);
}
