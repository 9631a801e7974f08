//@ spec: rfc3681
//@ rule: rfc3681.field.named
//@ check-pass
// A struct that ends in a slice may give its other fields defaults, though no literal can build it.
pub struct Packet {
    pub version: u8 = 2,
    pub body: [u8],
}
fn main() {}
