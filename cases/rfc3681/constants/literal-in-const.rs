//@ spec: rfc3681
//@ run-pass
// A literal with `..` initialises a constant.
struct Page { width: u16 = 210, height: u16 = 297 }
const SQUARE: Page = Page { height: 210, .. };

fn main() {
    println!("{} {}", SQUARE.width, SQUARE.height);
}
