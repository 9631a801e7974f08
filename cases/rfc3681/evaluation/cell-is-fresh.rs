//@ spec: rfc3681
//@ run-pass
// Two literals do not share a cell.
use std::cell::Cell;
struct Clicker { clicks: Cell<u8> = Cell::new(0) }

fn main() {
    let (a, b) = (Clicker { .. }, Clicker { .. });
    a.clicks.set(5);
    println!("{} {} {}", a.clicks.get(), b.clicks.get(), Clicker { .. }.clicks.get());
}
