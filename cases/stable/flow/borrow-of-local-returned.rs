//@ spec: stable
//@ check-fail
// And cannot carry it out of the function.
struct View<'a> { of: &'a u8 }
fn view<'a>() -> View<'a> {
    let level = 1;
    View { of: &level } //~ ERROR stable.borrow.outlives
}

fn main() {}
