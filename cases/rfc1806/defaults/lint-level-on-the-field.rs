//@ spec: rfc1806
//@ run-pass
// A lint level on a field covers its default, in our reading of a text that is silent on it.
struct Dial {
    #[allow(overflowing_literals)]
    notch: u8 = 257,
}
fn main() { println!("{}", Dial {}.notch); }
