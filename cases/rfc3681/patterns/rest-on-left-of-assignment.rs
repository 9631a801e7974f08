//@ spec: rfc3681
//@ run-pass
// On the left of `=`, `..` discards fields and assigns no default.
struct Dial { notch: u8 = 0, lit: bool = false }

fn main() {
    let notch;
    Dial { notch, .. } = Dial { notch: 5, .. };
    println!("{notch}");
}
