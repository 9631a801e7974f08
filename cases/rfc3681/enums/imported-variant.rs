//@ spec: rfc3681
//@ run-pass
// `..` fills the fields of an imported variant, because they are as visible as its enum.
mod legs {
    #[derive(Debug)]
    pub enum Move { Walk { speed: u8 = 5 } }
}
use legs::Move::*;

fn main() {
    println!("{:?}", Walk { .. });
}
