//@ spec: rfc3681
//@ run-pass
// Public fields stay fillable through a re-export from a hidden module.
mod town {
    mod garden { pub struct Shed { pub tools: u8 = 4 } }
    pub use self::garden::*;
}

fn main() {
    println!("{}", town::Shed { .. }.tools);
}
