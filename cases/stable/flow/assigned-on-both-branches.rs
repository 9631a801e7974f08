//@ spec: stable
//@ run-pass
// A variable may be initialised later, once on each path.
fn main() {
    let sign;
    if 3 > 2 { sign = '+' } else { sign = '-' }
    println!("{sign}");
}
