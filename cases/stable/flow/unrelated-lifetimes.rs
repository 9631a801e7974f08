//@ spec: stable
//@ check-fail
// One lifetime parameter does not stand in for another.
struct View<'a> { of: &'a u8 }
fn view<'a, 'b>(level: &'a u8) -> View<'b> {
    View { of: level } //~ ERROR stable.borrow.lifetimes
}

fn main() {}
