//@ spec: rfc3681
//@ build-fail
// A literal may not take a default that makes an invalid value, such as a reference of zero bytes.
struct Slot<T> {
    item: T = unsafe { std::mem::zeroed() }, //~ ERROR rfc3681.default.evaluated
}
fn main() {
    let _ = Slot::<&u8> { .. };
}
