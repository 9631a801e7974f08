//@ spec: gradual-init
//@ unspecified
// Every field is written and used, but no one path writes both.
fn show(left: bool) {
    let p: (u8, u8);
    if left { p.0 = 1; println!("{}", p.0); } else { p.1 = 2; println!("{}", p.1); }
}
fn main() { show(true) }
