//@ spec: rfc3681
//@ run-pass
//@ rule: rfc3681.rest.privacy
// `..` may fill a private field in the module that defines it.
mod garden {
    pub struct Shed { key: u8 = 1 }
    pub fn key() -> u8 { Shed { .. }.key }
}

fn main() {
    println!("{}", garden::key());
}
