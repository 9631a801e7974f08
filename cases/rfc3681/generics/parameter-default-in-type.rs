//@ spec: rfc3681
//@ run-pass
// A field's default may use a generic parameter that takes its own default.
struct Ring<const N: usize = 16> { free: usize = N }

fn main() {
    let ring: Ring = Ring { .. };
    println!("{}", ring.free);
}
