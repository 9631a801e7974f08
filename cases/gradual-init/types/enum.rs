//@ spec: gradual-init
//@ check-fail
// An enum has no fields to name.
enum Shape { Square { side: u8 } }

fn main() {
    let shape: Shape;
    shape.side = 1; //~ ERROR E0609
}
