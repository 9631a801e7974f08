//@ spec: rfc3681
//@ build-fail
// A default that reads an associated constant is an error for an impl whose constant fails.
trait Wide { const BITS: u32; }
impl Wide for u8 { const BITS: u32 = 8; }
struct Shift<T: Wide> { value: T, spare: u32 = T::BITS - 16 } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _shift = Shift { value: 1u8, .. };
}
