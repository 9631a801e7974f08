//@ spec: gradual-init
//@ check-fail
// An enum cannot be built field by field, because it has no fields to name.
enum Shape { Square { side: u8 } }

fn main() {
    let shape: Shape;
    shape.side = 1; //~ ERROR E0609
}
