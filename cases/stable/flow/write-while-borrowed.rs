//@ spec: stable
//@ check-fail
// A struct keeps the borrow in its field alive.
struct View<'a> { of: &'a u8 }

fn main() {
    let mut level = 1;
    let view = View { of: &level };
    level = 2; //~ ERROR stable.borrow.conflict
    println!("{}", view.of);
}
