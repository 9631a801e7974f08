//@ spec: gradual-init
//@ check-fail
// An array is not among the product types.
fn main() {
    let mut pair: [u8; 2];
    pair[0] = 1; //~ ERROR gradual-init.type.product
}
