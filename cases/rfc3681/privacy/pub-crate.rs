//@ spec: rfc3681
//@ run-pass
// `..` may fill a `pub(crate)` field anywhere in the crate.
mod town { pub mod garden { pub struct Shed { pub(crate) key: u8 = 1 } } }

fn main() {
    println!("{}", town::garden::Shed { .. }.key);
}
