//@ spec: stable
//@ check-fail
// A struct cannot carry a borrow of a local variable out of its function.
struct View<'a> { of: &'a u8 }
fn view<'a>() -> View<'a> {
    let level = 1;
    View { of: &level } //~ ERROR stable.borrow.outlives
}

fn main() {}
