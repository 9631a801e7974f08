//@ spec: rfc3681
//@ check-fail
// Like a generic constant, a default that may need a destructor cannot be defined by itself.
struct Slot<T> {
    item: Option<T> = Slot::<T> { .. }.item, //~ ERROR E0391
}
fn main() {}
