//@ spec: gradual-init
//@ unspecified
// The text does not say whether it is enough that each field is written on a path of its own.
fn show(left: bool) {
    let p: (u8, u8);
    if left { p.0 = 1; println!("{}", p.0); } else { p.1 = 2; println!("{}", p.1); }
}
fn main() { show(true) }
