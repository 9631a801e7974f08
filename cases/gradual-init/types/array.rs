//@ spec: gradual-init
//@ check-fail
// An array cannot be built element by element, because it is not among the product types.
fn main() {
    let mut pair: [u8; 2];
    pair[0] = 1; //~ ERROR gradual-init.type.product
}
