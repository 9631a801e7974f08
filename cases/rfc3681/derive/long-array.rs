//@ spec: rfc3681
//@ run-pass
// A default lets a struct derive `Default` with an array that is too long to implement it.
#[derive(Default)]
struct Sector { bytes: [u8; 64] = [0xFF; 64] }

fn main() {
    println!("{}", Sector::default().bytes[63]);
}
