//@ spec: stable
//@ run-pass
// Fields may be written in any order, or by shorthand.
#[derive(Debug)]
struct Book { pages: u16, signed: bool }

fn main() {
    let pages = 320;
    println!("{:?}", Book { signed: false, pages });
}
