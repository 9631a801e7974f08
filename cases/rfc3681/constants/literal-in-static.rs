//@ spec: rfc3681
//@ run-pass
// A literal with `..` may initialise a static.
struct Page { width: u16 = 210 }
static PAGE: Page = Page { .. };

fn main() {
    println!("{}", PAGE.width);
}
