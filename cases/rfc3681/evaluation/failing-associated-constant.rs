//@ spec: rfc3681
//@ build-fail
// The default fails for one impl of its bound.
trait Wide { const BITS: u32; }
impl Wide for u8 { const BITS: u32 = 8; }
struct Shift<T: Wide> { value: T, spare: u32 = T::BITS - 16 } //~ ERROR rfc3681.default.evaluated

fn main() {
    let _shift = Shift { value: 1u8, .. };
}
