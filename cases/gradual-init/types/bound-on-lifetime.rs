//@ spec: gradual-init
//@ check-fail
// A value that is built piecemeal must meet its type's bounds, as a literal must.
struct Lasting<T: 'static> {
    item: T,
    count: u8,
}
fn main() {
    let local = 1;
    let lasting: Lasting<_>;
    lasting.item = &local; //~ ERROR E0597
    lasting.count = 1;
}
