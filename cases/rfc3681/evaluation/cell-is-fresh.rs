//@ spec: rfc3681
//@ run-pass
// Two literals that take one default do not share the cell that it makes.
use std::cell::Cell;
struct Clicker { clicks: Cell<u8> = Cell::new(0) }

fn main() {
    let (a, b) = (Clicker { .. }, Clicker { .. });
    a.clicks.set(5);
    println!("{} {} {}", a.clicks.get(), b.clicks.get(), Clicker { .. }.clicks.get());
}
