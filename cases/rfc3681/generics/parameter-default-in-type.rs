//@ spec: rfc3681
//@ run-pass
// A parameter's own default feeds the field's default.
struct Ring<const N: usize = 16> { free: usize = N }

fn main() {
    let ring: Ring = Ring { .. };
    println!("{}", ring.free);
}
