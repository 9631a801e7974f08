//@ spec: rfc3681
//@ run-pass
// Each variant has its own default for a shared field name.
#[derive(Debug)]
enum Move { Walk { speed: u8 = 5 }, Run { speed: u8 = 15 } }

fn main() {
    println!("{:?} {:?}", Move::Walk { .. }, Move::Run { .. });
}
