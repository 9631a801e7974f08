//@ spec: rfc3681
//@ check-fail
// `..` makes only the omitted fields constant.
struct Page { width: u16 = 210, number: u16 }
fn next() -> u16 { 2 }
const PAGE: Page = Page { number: next(), .. }; //~ ERROR stable.const.expression

fn main() {}
