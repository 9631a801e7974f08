//@ spec: gradual-init
//@ check-fail
// A closure cannot borrow a field in order to initialise it.
fn main() {
    let mut p: (u8, u8);
    let mut fill = || { p.0 = 1; p.1 = 2; }; //~ ERROR stable.init.definite
    fill();
}
