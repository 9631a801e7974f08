// rustc gives E0161 and E0507 here, where the oracle gives E0277.
#[derive(Debug)]
#[repr(packed)]
struct Frame { tag: u8, body: [u8] } //~ ERROR cannot move
//~^ ERROR cannot move
fn main() {}
