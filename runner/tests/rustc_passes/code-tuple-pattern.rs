// rustc gives E0769 here, and the annotation names no code.
struct Pair(u8, u8);
fn main() { let Pair { left, right } = Pair(1, 2); } //~ ERROR as struct variant
