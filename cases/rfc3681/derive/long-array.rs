//@ spec: rfc3681
//@ run-pass
// A default gives the derive to an array that is too long to have `Default`.
#[derive(Default)]
struct Sector { bytes: [u8; 64] = [0xFF; 64] }

fn main() {
    println!("{}", Sector::default().bytes[63]);
}
