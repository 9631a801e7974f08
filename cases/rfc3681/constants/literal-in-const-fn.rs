//@ spec: rfc3681
//@ run-pass
// A literal with `..` in a `const fn` works both at compile time and at run time.
struct Page { width: u16 = 210, number: u16 }
const fn page(number: u16) -> Page { Page { number, .. } }
const FIRST: Page = page(1);

fn main() {
    println!("{} {}", FIRST.width + FIRST.number, page(2).number);
}
