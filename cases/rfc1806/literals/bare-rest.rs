//@ revisions: old new draft
//@[old] spec: rfc1806
//@[old] check-fail
//@[new] spec: rfc3681
//@[new] run-pass
//@[draft] spec: derive-manual-default
//@[draft] check-fail
// A literal may end in a bare `..` under RFC 3681, and under neither rival.
struct Order { dish: char, portions: u8 = 1 }

fn main() {
    let order = Order { dish: 'p', .. };
    //[old]~^ ERROR rfc1806.literal.no-rest
    //[draft]~^^ ERROR derive-manual-default.literal.no-defaults
    println!("{} {}", order.dish, order.portions);
}
