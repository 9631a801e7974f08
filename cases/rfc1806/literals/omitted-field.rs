//@ revisions: old new draft
//@[old] spec: rfc1806
//@[old] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
//@[draft] spec: derive-manual-default
//@[draft] check-fail
// A literal with no `..` may omit a field with a default under RFC 1806, and under neither rival.
struct Order { dish: char, portions: u8 = 1 }

fn main() {
    let order = Order { dish: 'p' };
    //[new]~^ ERROR rfc3681.rest.explicit
    //[draft]~^^ ERROR derive-manual-default.literal.no-defaults
    println!("{} {}", order.dish, order.portions);
}
