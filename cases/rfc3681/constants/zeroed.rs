//@ spec: rfc3681
//@ rule: rfc3681.default.const
//@ run-pass
// A default may be `zeroed()` in an `unsafe` block, for a type to which zero bytes are valid.
struct Ring<T, const N: usize> {
    slots: [T; N] = [const { unsafe { std::mem::zeroed() } }; N],
}
fn main() {
    println!("{:?}", Ring::<(u16, bool), 2> { .. }.slots);
}
