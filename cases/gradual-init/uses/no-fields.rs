//@ spec: gradual-init
//@ unspecified
//@ rule: gradual-init.use.fieldless
// The text leaves open whether a variable of a type with no fields is whole with no assignment.
struct Marker;

fn main() {
    let marker: Marker;
    drop(marker);
}
