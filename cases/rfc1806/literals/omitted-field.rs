//@ revisions: old new draft
//@[old] spec: rfc1806
//@[old] run-pass
//@[new] spec: rfc3681
//@[new] check-fail
//@[draft] spec: derive-manual-default
//@[draft] check-fail
// Only RFC 1806 fills a field with no marker.
struct Order { dish: char, portions: u8 = 1 }

fn main() {
    let order = Order { dish: 'p' };
    //[new]~^ ERROR rfc3681.rest.explicit
    //[draft]~^^ ERROR derive-manual-default.literal.no-defaults
    println!("{} {}", order.dish, order.portions);
}
