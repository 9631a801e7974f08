//@ spec: rfc3681
//@ run-pass
// A variant's fields are as visible as its enum.
mod legs {
    #[derive(Debug)]
    pub enum Move { Walk { speed: u8 = 5 } }
}
use legs::Move::*;

fn main() {
    println!("{:?}", Walk { .. });
}
