//@ spec: gradual-init
//@ unspecified
// All of its fields are initialised, but nothing has been assigned.
struct Marker;

fn main() {
    let marker: Marker;
    drop(marker);
}
