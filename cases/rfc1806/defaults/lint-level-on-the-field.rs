//@ spec: rfc1806
//@ run-pass
// The text is silent. A level on the field is read as covering its default.
struct Dial {
    #[allow(overflowing_literals)]
    notch: u8 = 257,
}
fn main() { println!("{}", Dial {}.notch); }
